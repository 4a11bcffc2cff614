// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.device.Capability
import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars

/** Persistent state, by key, stored as `kv` is but apart from it. */
public abstract class StateCapability : Capability("state") {
    init {
        onQuery("load") {
            val fields = Fields(it)
            val result = load(fields.required("key", Scalars.string))
            result.let(Scalars.value::write)
        }
        onCall("save") {
            val fields = Fields(it)
            save(
                fields.required("key", Scalars.string),
                fields.required("value", Scalars.value),
            )
        }
    }

    /** What was saved, or null if nothing was. What cannot be read is an error. */
    protected abstract fun load(key: String): Any?

    /** Replaces what was saved. */
    protected abstract suspend fun save(key: String, value: Any?)
}
