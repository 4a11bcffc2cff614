// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class CardVariant(override val wire: String) : Named {
    Elevated("elevated"),
    Filled("filled"),
    Outlined("outlined"),
    ;

    public companion object : ChoiceType<CardVariant>({ entries })
}
