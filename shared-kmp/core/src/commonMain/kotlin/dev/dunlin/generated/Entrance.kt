// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class Entrance(override val wire: String) : Named {
    None("none"),
    Push("push"),
    Fade("fade"),
    ;

    public companion object : ChoiceType<Entrance>({ entries })
}
