// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class AutoCapitalize(override val wire: String) : Named {
    None("none"),
    Characters("characters"),
    Words("words"),
    Sentences("sentences"),
    ;

    public companion object : ChoiceType<AutoCapitalize>({ entries })
}
