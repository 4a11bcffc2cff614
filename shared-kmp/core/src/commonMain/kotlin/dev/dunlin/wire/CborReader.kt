package dev.dunlin.wire

/**
 * Walks the items of a CBOR message. It checks every length against the bytes that are left, and never recurses, so no
 * message can make it allocate or run beyond that message's size.
 */
internal class CborReader(val bytes: ByteArray, var position: Int = 0) {
    /** Of the head that was read last. */
    var minor = 0
        private set

    /** Of the head that was read last: a number, a length or the bits of a float. Unsigned. */
    var argument = 0L
        private set

    val indefinite: Boolean get() = minor == Minor.INDEFINITE

    /** Reads an item's head and gives its major type. */
    fun head(): Int {
        val first = bytes[take(1)].toInt() and 0xff
        val major = first shr 5
        minor = first and 0x1f
        argument = when {
            minor < Minor.ONE_BYTE -> minor.toLong()
            minor <= Minor.EIGHT_BYTES -> unsigned(1 shl (minor - Minor.ONE_BYTE))
            indefinite && major in Major.BYTES..Major.MAP -> 0
            else -> malformed("no item may start with 0x${first.toString(16)} here")
        }
        if (major in Major.BYTES..Major.MAP && argument !in 0..bytes.size - position) cutShort()
        return major
    }

    /** Passes [count] bytes and gives the offset of the first. */
    fun take(count: Int): Int {
        if (count > bytes.size - position) cutShort()
        position += count
        return position - count
    }

    /** Reads an integer from 0 to 2^53 - 1, which the protocol calls [name]. */
    fun natural(name: String): Long {
        val value = readValue(maxNesting = 1)
        return (value as? Long)?.takeIf { it >= 0 } ?: wrongType("$name, a whole number,", value)
    }

    fun array(name: String): Items = if (head() == Major.ARRAY) Items() else malformed("$name must be an array")

    fun map(name: String): Items = if (head() == Major.MAP) Items() else malformed("$name must be a map")

    /** Passes one item, whether or not the bridge has a value for it. */
    fun skip() {
        var owed = 1L
        // What was owed outside each indefinite item that is still open.
        val outer = ArrayList<Long>(0)
        while (owed > 0 || outer.isNotEmpty()) {
            if (owed == 0L && takeBreak()) {
                owed = outer.removeAt(outer.lastIndex)
                continue
            }
            if (owed > 0) owed--
            val major = head()
            when {
                indefinite -> {
                    if (outer.size == MAX_OPEN_ITEMS) malformed("more than $MAX_OPEN_ITEMS items are open at once")
                    outer.add(owed)
                    owed = 0
                }

                major == Major.BYTES || major == Major.TEXT -> take(argument.toInt())

                major == Major.ARRAY -> owed += argument

                major == Major.MAP -> owed += 2 * argument

                major == Major.TAG -> owed++
            }
        }
    }

    fun expectEnd() {
        if (position < bytes.size) malformed("more follows the end of the message")
    }

    fun malformed(problem: String): Nothing = throw WireException("Malformed CBOR before byte $position: $problem")

    private fun cutShort(): Nothing = malformed("the message ends too soon")

    private fun unsigned(width: Int): Long {
        val start = take(width)
        var value = 0L
        for (index in start..<position) value = (value shl 8) or (bytes[index].toLong() and 0xff)
        return value
    }

    private fun takeBreak(): Boolean = (position < bytes.size && bytes[position] == BREAK).also { if (it) position++ }

    /** Counts off the items, entries or chunks under the head that was just read. */
    inner class Items {
        private var left = if (indefinite) -1 else argument

        val reader: CborReader get() = this@CborReader

        /** Whether another follows, which the caller must then read. */
        fun next(): Boolean {
            if (left < 0 && takeBreak()) left = 0
            if (left == 0L) return false
            if (left > 0) left--
            return true
        }

        /** The reader, at an item that must be there. */
        fun field(name: String): CborReader = if (next()) reader else malformed("$name is missing")

        fun natural(name: String): Long = field(name).natural(name)

        fun skipRest() {
            while (next()) skip()
        }
    }

    private companion object {
        const val BREAK: Byte = -1
        const val MAX_OPEN_ITEMS = 65_536
    }
}

/** A natural number as an Int to match against tags. One that is too large matches none, rather than wrapping round. */
internal fun Long.toKind(): Int = coerceAtMost(Int.MAX_VALUE.toLong()).toInt()
