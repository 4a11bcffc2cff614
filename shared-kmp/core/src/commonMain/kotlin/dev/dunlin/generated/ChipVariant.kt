// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class ChipVariant(override val wire: String) : Named {
    Assist("assist"),
    Filter("filter"),
    Input("input"),
    Suggestion("suggestion"),
    ;

    public companion object : ChoiceType<ChipVariant>({ entries })
}
