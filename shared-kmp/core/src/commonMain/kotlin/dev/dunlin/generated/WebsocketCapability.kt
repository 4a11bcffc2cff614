// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.device.Capability
import dev.dunlin.wire.Fields
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.map

/** WebSockets through the platform's own stack. The calls take effect in the order in which they were made. */
public abstract class WebsocketCapability : Capability("websocket") {
    init {
        onStream("events") {
            val fields = Fields(it)
            val result = events(fields.required("socket", Scalars.string))
            result.map { item -> item.let(SocketEvent::write) }
        }
        onCall("connect") {
            val fields = Fields(it)
            val result = connect(
                fields.required("socket", Scalars.string),
                fields.required("url", Scalars.string),
                fields.required("protocols", ListType(Scalars.string)),
            )
            result.let(Scalars.string::write)
        }
        onCall("send") {
            val fields = Fields(it)
            send(
                fields.required("socket", Scalars.string),
                fields.required("data", Scalars.value),
            )
        }
        onCall("close") {
            val fields = Fields(it)
            close(
                fields.required("socket", Scalars.string),
                fields.required("code", Scalars.integer),
                fields.required("reason", Scalars.string),
            )
        }
    }

    /** Started first, and the socket lasts no longer. It ends after the closing, and fails if the connection drops. */
    protected abstract fun events(socket: String): Flow<SocketEvent>

    /** Opens the socket, and gives the server's subprotocol or an empty text. */
    protected abstract suspend fun connect(socket: String, url: String, protocols: List<String>): String

    /** Queues a message, if the socket is open. */
    protected abstract suspend fun send(socket: String, data: Any?)

    /** Begins the closing handshake, if the socket is open. */
    protected abstract suspend fun close(socket: String, code: Int, reason: String)
}
