// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class LogLevel(override val wire: String) : Named {
    Debug("debug"),
    Info("info"),
    Warn("warn"),
    Error("error"),
    ;

    public companion object : ChoiceType<LogLevel>({ entries })
}
