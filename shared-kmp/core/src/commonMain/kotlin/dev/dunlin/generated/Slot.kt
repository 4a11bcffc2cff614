// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class Slot(override val wire: String) : Named {
    Header("header"),
    Footer("footer"),
    Empty("empty"),
    ;

    public companion object : ChoiceType<Slot>({ entries })
}
