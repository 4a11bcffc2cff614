// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class ButtonVariant(override val wire: String) : Named {
    Filled("filled"),
    Tonal("tonal"),
    Outlined("outlined"),
    Text("text"),
    ;

    public companion object : ChoiceType<ButtonVariant>({ entries })
}
