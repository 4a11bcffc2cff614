// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** A whole response. */
public data class HttpResponse(
    /** Its code. */
    public val status: Int,
    /** Its reason. */
    public val statusText: String? = null,
    /** Each name followed by its value, with one character for each byte. */
    public val headers: List<String>? = null,
    /** Bytes or text. If it was decompressed, `content-encoding` and `content-length` are gone. */
    public val body: Any? = null,
) {
    public companion object : WireType<HttpResponse> {
        override fun read(value: Any?): HttpResponse {
            val fields = Fields(value)
            return HttpResponse(
                status = fields.required("status", Scalars.integer),
                statusText = fields.optional("statusText", Scalars.string),
                headers = fields.optional("headers", ListType(Scalars.string)),
                body = fields.optional("body", Scalars.value),
            )
        }

        override fun write(value: HttpResponse): Map<String, Any?> = buildMap {
            put("status", Scalars.integer.write(value.status))
            value.statusText?.let { put("statusText", Scalars.string.write(it)) }
            value.headers?.let { put("headers", ListType(Scalars.string).write(it)) }
            value.body?.let { put("body", Scalars.value.write(it)) }
        }
    }
}
