package dev.dunlin.web

import dev.dunlin.generated.HttpCapability
import dev.dunlin.generated.HttpResponse
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.suspendCancellableCoroutine
import kotlinx.coroutines.withContext
import okhttp3.Call
import okhttp3.Callback
import okhttp3.Headers
import okhttp3.MediaType
import okhttp3.OkHttpClient
import okhttp3.Request
import okhttp3.RequestBody
import okhttp3.Response
import okio.BufferedSink
import java.io.IOException

/** OkHttp refuses these without a body. */
private val methodsWithBody = setOf("POST", "PUT", "PATCH", "PROPPATCH", "QUERY", "REPORT")

internal class OkHttpRequests(private val client: Lazy<OkHttpClient>) : HttpCapability() {
    override suspend fun send(
        url: String,
        method: String,
        headers: List<String>,
        body: ByteArray?,
        maxBytes: Int,
    ): HttpResponse = withContext(Dispatchers.IO) {
        val content = body ?: ByteArray(0).takeIf { method in methodsWithBody }
        val request = Request.Builder().url(url).headers(headersOf(headers)).method(method, content?.let(::SentOnce))
        client.value.newCall(request.build()).await(maxBytes)
    }
}

/** OkHttp would otherwise send it again after a dropped connection, when the server may have acted on it. */
private class SentOnce(private val bytes: ByteArray) : RequestBody() {
    override fun contentType(): MediaType? = null

    override fun contentLength(): Long = bytes.size.toLong()

    override fun isOneShot(): Boolean = true

    override fun writeTo(sink: BufferedSink) {
        sink.write(bytes)
    }
}

private suspend fun Call.await(maxBytes: Int): HttpResponse = suspendCancellableCoroutine { waiting ->
    waiting.invokeOnCancellation { cancel() }
    enqueue(
        object : Callback {
            override fun onFailure(call: Call, e: IOException) = waiting.resumeWith(Result.failure(e))

            override fun onResponse(call: Call, response: Response) =
                waiting.resumeWith(runCatching { response.use { it.whole(maxBytes) } })
        },
    )
}

private fun Response.whole(maxBytes: Int): HttpResponse {
    val source = body.source()
    if (source.request(maxBytes + 1L)) throw IOException("the response is over $maxBytes bytes")
    val list = headers.flatMap { (name, value) ->
        listOf(name, value.encodeToByteArray().toString(Charsets.ISO_8859_1))
    }
    return HttpResponse(code, message, list, source.readByteArray())
}

/** OkHttp reads and writes values as UTF-8, so only bytes that are valid as that can be sent unchanged. */
private fun headersOf(list: List<String>): Headers {
    val headers = Headers.Builder()
    for ((name, value) in list.chunked(2)) {
        val text = value.toByteArray(Charsets.ISO_8859_1).decodeToString()
        headers.addUnsafeNonAscii(name, if ('\uFFFD' in text) value else text)
    }
    return headers.build()
}
