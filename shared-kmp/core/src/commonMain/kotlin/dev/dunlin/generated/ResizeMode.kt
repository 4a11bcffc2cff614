// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class ResizeMode(override val wire: String) : Named {
    Cover("cover"),
    Contain("contain"),
    Stretch("stretch"),
    ;

    public companion object : ChoiceType<ResizeMode>({ entries })
}
