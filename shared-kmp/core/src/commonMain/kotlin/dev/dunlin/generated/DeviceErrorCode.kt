// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class DeviceErrorCode(override val wire: String) : Named {
    Denied("denied"),
    Unavailable("unavailable"),
    Undeclared("undeclared"),
    NotFound("notFound"),
    NoSpace("noSpace"),
    Invalid("invalid"),
    Busy("busy"),
    Failed("failed"),
    ;

    public companion object : ChoiceType<DeviceErrorCode>({ entries })
}
