// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class TextDirection(override val wire: String) : Named {
    Ltr("ltr"),
    Rtl("rtl"),
    ;

    public companion object : ChoiceType<TextDirection>({ entries })
}
