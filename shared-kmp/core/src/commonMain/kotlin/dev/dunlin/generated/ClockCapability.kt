// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.device.Capability
import dev.dunlin.wire.Scalars

/** The clock that gives each batch its time. */
public abstract class ClockCapability : Capability("clock") {
    init {
        onQuery("now") {
            val result = now()
            result.let(Scalars.number::write)
        }
    }

    /** The time, in milliseconds. */
    protected abstract fun now(): Double
}
