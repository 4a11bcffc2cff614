package dev.dunlin.web

import dev.dunlin.generated.SocketEvent
import dev.dunlin.generated.WebsocketCapability
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.channels.trySendBlocking
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.emitAll
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.withContext
import okhttp3.OkHttpClient
import okhttp3.Request
import okhttp3.Response
import okhttp3.WebSocket
import okhttp3.WebSocketListener
import okio.ByteString
import okio.ByteString.Companion.toByteString
import java.io.IOException
import java.util.concurrent.ConcurrentHashMap

private const val NORMAL_CLOSURE = 1000
private const val NO_CODE = 1005
private const val PROTOCOL_HEADER = "Sec-WebSocket-Protocol"

internal class OkHttpSockets(private val client: Lazy<OkHttpClient>) : WebsocketCapability() {
    private val connections = ConcurrentHashMap<String, Connection>()

    override fun events(socket: String): Flow<SocketEvent> = flow {
        val connection = Connection()
        connections[socket] = connection
        try {
            emitAll(connection.events)
        } finally {
            connections.remove(socket)
            connection.webSocket?.cancel()
        }
    }

    override suspend fun connect(socket: String, url: String, protocols: List<String>): String {
        val request = Request.Builder().url(url)
        if (protocols.isNotEmpty()) request.header(PROTOCOL_HEADER, protocols.joinToString())
        // Making the client reads the system's certificates.
        val ready = withContext(Dispatchers.IO) { client.value }
        val connection = checkNotNull(connections[socket]) { "Nothing listens to this socket's events." }
        connection.webSocket = ready.newWebSocket(request.build(), connection)
        return connection.protocol.await()
    }

    override suspend fun send(socket: String, data: Any?) {
        val webSocket = connections[socket]?.webSocket ?: return
        if (data is ByteArray) webSocket.send(data.toByteString()) else webSocket.send(data.toString())
    }

    override suspend fun close(socket: String, code: Int, reason: String) {
        connections[socket]?.webSocket?.close(code, reason)
    }
}

/** OkHttp calls it on the socket's own thread, which waits while [events] is full. */
private class Connection : WebSocketListener() {
    val protocol = CompletableDeferred<String>()
    val events = Channel<SocketEvent>(Channel.BUFFERED)

    /** For the UI thread. */
    var webSocket: WebSocket? = null

    override fun onOpen(webSocket: WebSocket, response: Response) {
        protocol.complete(response.header(PROTOCOL_HEADER).orEmpty())
    }

    override fun onMessage(webSocket: WebSocket, text: String) {
        events.trySendBlocking(SocketEvent(data = text))
    }

    override fun onMessage(webSocket: WebSocket, bytes: ByteString) {
        events.trySendBlocking(SocketEvent(data = bytes.toByteArray()))
    }

    override fun onClosing(webSocket: WebSocket, code: Int, reason: String) {
        webSocket.close(if (code == NO_CODE) NORMAL_CLOSURE else code, null)
    }

    override fun onClosed(webSocket: WebSocket, code: Int, reason: String) {
        events.trySendBlocking(SocketEvent(code = code, reason = reason))
        events.close()
    }

    override fun onFailure(webSocket: WebSocket, t: Throwable, response: Response?) {
        val failure = IOException(t.message ?: "The connection was dropped.", t)
        if (!protocol.completeExceptionally(failure)) events.close(failure)
    }
}
