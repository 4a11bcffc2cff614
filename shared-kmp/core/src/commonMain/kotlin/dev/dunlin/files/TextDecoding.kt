package dev.dunlin.files

/** UTF-8, or UTF-16 after a byte-order mark, without the mark. Null if [bytes] are neither. */
internal fun decodeText(bytes: ByteArray): String? {
    fun unit(high: Int, low: Int) = (bytes[high].toUByte().toInt() shl 8 or bytes[low].toUByte().toInt()).toChar()

    val high = if (bytes.size < 2) null else (0..1).find { unit(it, 1 - it) == '\uFEFF' }
    return try {
        when {
            high == null -> bytes.decodeToString(throwOnInvalidSequence = true)

            bytes.size % 2 != 0 -> null

            else -> CharArray(bytes.size / 2) { unit(2 * it + high, 2 * it + 1 - high) }.concatToString()
                .also { it.encodeToByteArray(throwOnInvalidSequence = true) }
        }?.removePrefix("\uFEFF")
    } catch (_: CharacterCodingException) {
        null
    }
}
