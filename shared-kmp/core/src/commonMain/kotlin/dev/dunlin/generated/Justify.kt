// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class Justify(override val wire: String) : Named {
    Start("start"),
    Center("center"),
    End("end"),
    SpaceBetween("spaceBetween"),
    SpaceAround("spaceAround"),
    SpaceEvenly("spaceEvenly"),
    ;

    public companion object : ChoiceType<Justify>({ entries })
}
