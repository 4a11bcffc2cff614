// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.device.Capability
import dev.dunlin.wire.Fields
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars

/** Requests through the platform's own stack, with no cookies and no cache. */
public abstract class HttpCapability : Capability("http") {
    init {
        onCall("send") {
            val fields = Fields(it)
            val result = send(
                fields.required("url", Scalars.string),
                fields.required("method", Scalars.string),
                fields.required("headers", ListType(Scalars.string)),
                fields.optional("body", Scalars.bytes),
                fields.required("maxBytes", Scalars.integer),
            )
            result.let(HttpResponse::write)
        }
    }

    /** Makes one request, and follows no redirect. */
    protected abstract suspend fun send(
        url: String,
        method: String,
        headers: List<String>,
        body: ByteArray?,
        maxBytes: Int,
    ): HttpResponse
}
