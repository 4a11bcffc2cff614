// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class Phase(override val wire: String) : Named {
    Start("start"),
    Move("move"),
    End("end"),
    ;

    public companion object : ChoiceType<Phase>({ entries })
}
