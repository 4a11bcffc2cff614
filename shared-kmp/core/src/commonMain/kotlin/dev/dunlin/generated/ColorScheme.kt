// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class ColorScheme(override val wire: String) : Named {
    Light("light"),
    Dark("dark"),
    ;

    public companion object : ChoiceType<ColorScheme>({ entries })
}
