// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** A message, or the closing of its socket. */
public data class SocketEvent(
    /** The message: text or bytes. */
    public val data: Any? = null,
    /** It was closed in good order, with the other side's code, or 1005 if that gave none. */
    public val code: Int? = null,
    /** Comes with `code`. */
    public val reason: String? = null,
) {
    public companion object : WireType<SocketEvent> {
        override fun read(value: Any?): SocketEvent {
            val fields = Fields(value)
            return SocketEvent(
                data = fields.optional("data", Scalars.value),
                code = fields.optional("code", Scalars.integer),
                reason = fields.optional("reason", Scalars.string),
            )
        }

        override fun write(value: SocketEvent): Map<String, Any?> = buildMap {
            value.data?.let { put("data", Scalars.value.write(it)) }
            value.code?.let { put("code", Scalars.integer.write(it)) }
            value.reason?.let { put("reason", Scalars.string.write(it)) }
        }
    }
}
