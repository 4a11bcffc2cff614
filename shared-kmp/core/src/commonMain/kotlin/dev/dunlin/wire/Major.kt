package dev.dunlin.wire

/** CBOR's major types: the top three bits of an item's first byte. */
internal object Major {
    const val UNSIGNED = 0
    const val NEGATIVE = 1
    const val BYTES = 2
    const val TEXT = 3
    const val ARRAY = 4
    const val MAP = 5
    const val TAG = 6
    const val SIMPLE = 7
}

/** The low five bits of an item's first byte. */
internal object Minor {
    const val FALSE = 20
    const val TRUE = 21
    const val NULL = 22
    const val UNDEFINED = 23
    const val ONE_BYTE = 24
    const val TWO_BYTES = 25
    const val FOUR_BYTES = 26
    const val EIGHT_BYTES = 27
    const val INDEFINITE = 31
}

/** The CBOR tags that the bridge has values for. */
internal object ValueTag {
    const val DATE_TEXT = 0L
    const val DATE_SECONDS = 1L
    const val BIG_POSITIVE = 2L
    const val BIG_NEGATIVE = 3L
}

internal const val MAX_SAFE_INTEGER = (1L shl 53) - 1

/** The range of a JavaScript Date, either side of 1970. */
internal const val MAX_DATE_MS = 8.64e15

internal fun Double.isSafeInteger(): Boolean {
    val whole = toLong()
    return whole in -MAX_SAFE_INTEGER..MAX_SAFE_INTEGER && whole.toDouble().toRawBits() == toRawBits()
}

internal fun tooDeep(limit: Int): Nothing =
    throw WireException("A value is nested more deeply than the limit valueNesting ($limit)")
