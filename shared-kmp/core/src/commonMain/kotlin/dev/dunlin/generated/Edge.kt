// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class Edge(override val wire: String) : Named {
    Top("top"),
    Bottom("bottom"),
    Start("start"),
    End("end"),
    ;

    public companion object : ChoiceType<Edge>({ entries })
}
