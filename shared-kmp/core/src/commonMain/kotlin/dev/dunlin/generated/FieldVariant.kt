// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class FieldVariant(override val wire: String) : Named {
    Outlined("outlined"),
    Filled("filled"),
    Plain("plain"),
    ;

    public companion object : ChoiceType<FieldVariant>({ entries })
}
