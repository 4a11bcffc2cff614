// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class SwipeDirection(override val wire: String) : Named {
    Left("left"),
    Right("right"),
    Up("up"),
    Down("down"),
    ;

    public companion object : ChoiceType<SwipeDirection>({ entries })
}
