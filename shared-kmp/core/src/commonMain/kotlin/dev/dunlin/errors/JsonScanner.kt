package dev.dunlin.errors

/**
 * Picks a few fields from JSON text and passes over the rest, which in a source map is most of it.
 * Each method throws IllegalArgumentException if the text is not as it expects.
 */
internal class JsonScanner(private val text: String) {
    private var position = if (text.startsWith('\uFEFF')) 1 else 0

    /** [read] must read or skip the value of each field. */
    fun fields(read: (name: String) -> Unit) = items('{', '}') {
        val name = string()
        require(take(':'))
        read(name)
    }

    fun <T> array(read: () -> T): List<T> = buildList { items('[', ']') { add(read()) } }

    fun stringOrNull(): String? = if (peek() == '"') string() else null.also { skip() }

    fun integer(): Int {
        val start = position
        skip()
        return text.substring(start, position).trim().toInt()
    }

    fun skip() {
        var depth = 0
        while (true) {
            when (peek()) {
                '"' -> {
                    position++
                    while (true) if (next().also { if (it == '\\') next() } == '"') break
                    continue
                }

                '[', '{' -> depth++

                ']', '}' -> if (depth-- == 0) return

                ',' -> if (depth == 0) return
            }
            position++
        }
    }

    private fun string(): String = buildString {
        require(this@JsonScanner.take('"'))
        var char = next()
        while (char != '"') {
            append(if (char == '\\') escaped() else char)
            char = next()
        }
    }

    private fun escaped(): Char = when (val char = next()) {
        'u' -> CharArray(4) { next() }.concatToString().toInt(16).toChar()
        'n' -> '\n'
        'r' -> '\r'
        't' -> '\t'
        'b' -> '\b'
        'f' -> '\u000C'
        else -> char
    }

    private fun items(open: Char, close: Char, read: () -> Unit) {
        require(take(open))
        if (take(close)) return
        do read() while (take(','))
        require(take(close))
    }

    private fun take(char: Char): Boolean = (peek() == char).also { if (it) position++ }

    private fun peek(): Char {
        var char = next()
        while (char.isWhitespace()) char = next()
        position--
        return char
    }

    private fun next(): Char = requireNotNull(text.getOrNull(position++))
}
