// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class BarStyle(override val wire: String) : Named {
    Auto("auto"),
    Light("light"),
    Dark("dark"),
    ;

    public companion object : ChoiceType<BarStyle>({ entries })
}
