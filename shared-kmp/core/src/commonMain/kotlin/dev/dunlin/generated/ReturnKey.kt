// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class ReturnKey(override val wire: String) : Named {
    Done("done"),
    Go("go"),
    Next("next"),
    Search("search"),
    Send("send"),
    ;

    public companion object : ChoiceType<ReturnKey>({ entries })
}
