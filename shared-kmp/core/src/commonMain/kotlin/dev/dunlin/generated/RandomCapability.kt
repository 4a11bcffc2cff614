// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.device.Capability
import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars

/** The system's secure source of random numbers. */
public abstract class RandomCapability : Capability("random") {
    init {
        onQuery("bytes") {
            val fields = Fields(it)
            val result = bytes(fields.required("count", Scalars.integer))
            result.let(Scalars.bytes::write)
        }
    }

    /** Random bytes. */
    protected abstract fun bytes(count: Int): ByteArray
}
