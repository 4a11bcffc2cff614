package dev.dunlin.wire

import okio.Buffer
import kotlin.math.abs
import kotlin.math.floor
import kotlin.math.pow
import kotlin.time.Instant

/** Reads one of the bridge's values, as [Cbor] lists them. */
internal fun CborReader.readValue(maxNesting: Int): Any? = value(0, maxNesting)

private fun CborReader.value(depth: Int, limit: Int): Any? = when (val major = head()) {
    Major.UNSIGNED, Major.NEGATIVE -> integer(negative = major == Major.NEGATIVE)
    Major.BYTES -> byteString()
    Major.TEXT -> text()
    Major.ARRAY -> if (depth < limit) list(depth + 1, limit) else tooDeep(limit)
    Major.MAP -> if (depth < limit) fields(depth + 1, limit) else tooDeep(limit)
    Major.TAG -> tagged()
    else -> simple()
}

private fun CborReader.integer(negative: Boolean): Any = when {
    !negative && argument in 0..MAX_SAFE_INTEGER -> argument
    negative && argument in 0..<MAX_SAFE_INTEGER -> -1 - argument
    else -> BigInt(negative, Buffer().writeLong(argument).readByteString())
}

private inline fun CborReader.forEachChunk(major: Int, action: (start: Int) -> Unit) {
    if (!indefinite) return action(take(argument.toInt()))
    val chunks = Items()
    while (chunks.next()) {
        if (head() != major || indefinite) malformed("a string holds a chunk of another kind")
        action(take(argument.toInt()))
    }
}

private fun CborReader.byteString(): ByteArray {
    val joined = Buffer()
    forEachChunk(Major.BYTES) { start -> joined.write(bytes, start, position - start) }
    return joined.readByteArray()
}

private fun CborReader.text(): String {
    if (!indefinite) return utf8(take(argument.toInt()))
    return buildString { forEachChunk(Major.TEXT) { start -> append(utf8(start)) } }
}

private fun CborReader.utf8(start: Int): String {
    // The strict decoder is much slower, and is needed only to tell a real U+FFFD from a replaced fault.
    val text = bytes.decodeToString(start, position)
    if ('\uFFFD' !in text) return text
    return try {
        bytes.decodeToString(start, position, throwOnInvalidSequence = true)
    } catch (_: CharacterCodingException) {
        throw WireException("Invalid UTF-8 cannot cross the bridge")
    }
}

private fun CborReader.list(depth: Int, limit: Int): List<Any?> {
    val items = Items()
    val list = ArrayList<Any?>()
    while (items.next()) list.add(at({ "[${list.size}]" }) { value(depth, limit) })
    return list
}

private fun CborReader.fields(depth: Int, limit: Int): Map<String, Any?> {
    val entries = Items()
    val map = LinkedHashMap<String, Any?>()
    while (entries.next()) {
        if (head() != Major.TEXT) throw WireException("A key that is not text cannot cross the bridge")
        val key = text()
        if (key in map) throw WireException("A repeated key cannot cross the bridge", ".$key")
        map[key] = at({ ".$key" }) { value(depth, limit) }
    }
    return map
}

private fun CborReader.tagged(): Any = when (val tag = argument) {
    ValueTag.DATE_TEXT -> {
        val instant = if (head() == Major.TEXT) Instant.parseOrNull(text()) else null
        date(instant?.toEpochMilliseconds()?.toDouble())
    }

    ValueTag.DATE_SECONDS -> {
        val seconds = when (val major = head()) {
            Major.UNSIGNED, Major.NEGATIVE -> integer(negative = major == Major.NEGATIVE)
            Major.SIMPLE -> simple()
            else -> null
        }
        date((seconds as? Number)?.let { floor(it.toDouble() * 1000 + 0.5) })
    }

    ValueTag.BIG_POSITIVE, ValueTag.BIG_NEGATIVE -> {
        if (head() != Major.BYTES) malformed("tag $tag must hold bytes")
        BigInt(tag == ValueTag.BIG_NEGATIVE, Buffer().write(byteString()).readByteString())
    }

    else -> throw WireException("Tag ${tag.toULong()} cannot cross the bridge")
}

private fun date(ms: Double?): Instant {
    if (ms != null && abs(ms) <= MAX_DATE_MS) return Instant.fromEpochMilliseconds(ms.toLong())
    throw WireException("An invalid date cannot cross the bridge")
}

private fun CborReader.simple(): Any? = when (minor) {
    Minor.FALSE -> false
    Minor.TRUE -> true
    Minor.NULL -> null
    Minor.UNDEFINED -> throw WireException("The value undefined cannot cross the bridge")
    Minor.TWO_BYTES -> number(half(argument.toInt()))
    Minor.FOUR_BYTES -> number(Float.fromBits(argument.toInt()).toDouble())
    Minor.EIGHT_BYTES -> number(Double.fromBits(argument))
    else -> throw WireException("Simple value $argument cannot cross the bridge")
}

/** JavaScript has one kind of number, so equal ones must be equal here whatever their width on the wire. */
private fun number(value: Double): Any = if (value.isSafeInteger()) value.toLong() else value

private fun half(bits: Int): Double {
    val fraction = bits and 0x3ff
    val magnitude = when (val exponent = (bits shr 10) and 0x1f) {
        0 -> fraction * 2.0.pow(-24)
        0x1f -> if (fraction == 0) Double.POSITIVE_INFINITY else Double.NaN
        else -> (fraction + 0x400) * 2.0.pow(exponent - 25)
    }
    return if (bits and 0x8000 == 0) magnitude else -magnitude
}
