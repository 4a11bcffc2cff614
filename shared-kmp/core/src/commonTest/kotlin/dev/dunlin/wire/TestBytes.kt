package dev.dunlin.wire

import okio.Buffer
import okio.ByteString.Companion.decodeHex

fun hex(text: String) = text.replace(" ", "").decodeHex().toByteArray()

/** Like [Cbor.encode], but also writes the integer keys of a props map. */
fun message(value: Any?): ByteArray {
    val buffer = Buffer()
    fun write(item: Any?) {
        when (item) {
            is List<*> -> item.also { buffer.writeByte(0x9a).writeInt(it.size) }.forEach(::write)

            is Map<*, *> -> item.also { buffer.writeByte(0xba).writeInt(it.size) }.forEach { (key, value) ->
                write(key)
                write(value)
            }

            else -> buffer.write(Cbor.encode(item))
        }
    }
    write(value)
    return buffer.readByteArray()
}
