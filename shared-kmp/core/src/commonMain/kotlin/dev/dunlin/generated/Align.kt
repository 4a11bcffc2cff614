// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class Align(override val wire: String) : Named {
    Start("start"),
    Center("center"),
    End("end"),
    Stretch("stretch"),
    ;

    public companion object : ChoiceType<Align>({ entries })
}
