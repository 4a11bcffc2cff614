// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class TextAlign(override val wire: String) : Named {
    Start("start"),
    Center("center"),
    End("end"),
    ;

    public companion object : ChoiceType<TextAlign>({ entries })
}
