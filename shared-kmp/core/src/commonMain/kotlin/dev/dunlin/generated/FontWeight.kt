// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class FontWeight(override val wire: String) : Named {
    Light("light"),
    Regular("regular"),
    Medium("medium"),
    Semibold("semibold"),
    Bold("bold"),
    ;

    public companion object : ChoiceType<FontWeight>({ entries })
}
