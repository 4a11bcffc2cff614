package dev.dunlin.wire

import okio.Buffer
import okio.utf8Size
import kotlin.math.abs
import kotlin.time.Instant

/** Builds one CBOR message, with definite lengths. */
internal class CborWriter(private val maxNesting: Int) {
    private val buffer = Buffer()

    /** Starts an array. The caller writes its [size] items next. */
    fun array(size: Int) = head(Major.ARRAY, size.toLong())

    /** Adds an item that is already CBOR. */
    fun encoded(item: ByteArray) {
        buffer.write(item)
    }

    fun finish(): ByteArray = buffer.readByteArray()

    /** Writes one of the bridge's values, as [Cbor] lists them. */
    fun value(value: Any?, depth: Int = 0) {
        when (value) {
            null -> first(Major.SIMPLE, Minor.NULL)

            is Boolean -> first(Major.SIMPLE, if (value) Minor.TRUE else Minor.FALSE)

            is Long -> integer(value)

            is Number -> number(value.toDouble())

            is String -> text(value)

            is ByteArray -> bytes(value)

            is BigInt -> bigInt(value)

            is Instant -> date(value)

            is List<*> -> if (depth < maxNesting) list(value, depth + 1) else tooDeep(maxNesting)

            is Map<*, *> -> if (depth < maxNesting) fields(value, depth + 1) else tooDeep(maxNesting)

            else -> throw WireException(
                "An instance of ${value::class.simpleName ?: "a class"} cannot cross the bridge",
            )
        }
    }

    private fun list(items: List<*>, depth: Int) {
        array(items.size)
        for ((index, item) in items.withIndex()) at({ "[$index]" }) { value(item, depth) }
    }

    private fun fields(entries: Map<*, *>, depth: Int) {
        head(Major.MAP, entries.size.toLong())
        for ((key, item) in entries) {
            text(key as? String ?: throw WireException("A key that is not text cannot cross the bridge"))
            at({ ".$key" }) { value(item, depth) }
        }
    }

    private fun integer(value: Long) = if (value >= 0) head(Major.UNSIGNED, value) else head(Major.NEGATIVE, -1 - value)

    private fun number(value: Double) {
        if (value.isSafeInteger()) return integer(value.toLong())
        first(Major.SIMPLE, Minor.EIGHT_BYTES).writeLong(value.toBits())
    }

    private fun text(value: String) {
        val text = wellFormed(value)
        head(Major.TEXT, text.utf8Size())
        buffer.writeUtf8(text)
    }

    private fun bytes(value: ByteArray) {
        head(Major.BYTES, value.size.toLong())
        buffer.write(value)
    }

    private fun bigInt(value: BigInt) {
        head(Major.TAG, if (value.negative) ValueTag.BIG_NEGATIVE else ValueTag.BIG_POSITIVE)
        bytes(value.digits.toByteArray())
    }

    private fun date(value: Instant) {
        val ms = value.toEpochMilliseconds().toDouble()
        if (abs(ms) > MAX_DATE_MS) throw WireException("An invalid date cannot cross the bridge")
        head(Major.TAG, ValueTag.DATE_SECONDS)
        number(ms / 1000)
    }

    private fun head(major: Int, argument: Long) {
        when {
            argument < Minor.ONE_BYTE -> first(major, argument.toInt())
            argument <= 0xff -> first(major, Minor.ONE_BYTE).writeByte(argument.toInt())
            argument <= 0xffff -> first(major, Minor.TWO_BYTES).writeShort(argument.toInt())
            argument <= 0xffffffff -> first(major, Minor.FOUR_BYTES).writeInt(argument.toInt())
            else -> first(major, Minor.EIGHT_BYTES).writeLong(argument)
        }
    }

    private fun first(major: Int, minor: Int): Buffer = buffer.writeByte((major shl 5) or minor)
}

/** Okio would write an unpaired surrogate as a question mark. */
private fun wellFormed(text: String): String {
    if (text.none(Char::isSurrogate)) return text
    return CharArray(text.length) { index ->
        val unit = text[index]
        val whole = when {
            unit.isHighSurrogate() -> text.getOrNull(index + 1)?.isLowSurrogate() == true
            unit.isLowSurrogate() -> text.getOrNull(index - 1)?.isHighSurrogate() == true
            else -> true
        }
        if (whole) unit else '\uFFFD'
    }.concatToString()
}
