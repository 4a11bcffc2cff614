// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class AppState(override val wire: String) : Named {
    Active("active"),
    Inactive("inactive"),
    Background("background"),
    ;

    public companion object : ChoiceType<AppState>({ entries })
}
