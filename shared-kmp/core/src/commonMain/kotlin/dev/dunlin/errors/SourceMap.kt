package dev.dunlin.errors

/** A version 3 source map. It decodes its mappings at each look-up and keeps none, since errors are rare. */
internal class SourceMap private constructor(
    private val sources: List<String?>,
    private val ignored: Set<String?>,
    private val mappings: String,
) {
    /** Whether [file] is a library's rather than the app's. */
    fun isLibrary(file: String): Boolean = file in ignored || "node_modules/" in file

    /** Where a place in the bundle came from. Both count from 1. */
    fun find(line: Int, column: Int): SourceLocation? {
        // The bundle's column, then the source, its line and its column. Each segment adds to the one before.
        val fields = IntArray(5)
        var currentLine = 1
        var found: SourceLocation? = null
        var position = 0
        while (position < mappings.length && currentLine <= line) {
            val char = mappings[position]
            if (char == ';') {
                currentLine++
                fields[0] = 0
            }
            if (char == ';' || char == ',') {
                position++
                continue
            }
            var count = 0
            while (position < mappings.length && mappings[position] != ',' && mappings[position] != ';') {
                var value = 0
                var shift = 0
                do {
                    val digit = BASE64.indexOf(mappings.getOrElse(position++) { return null })
                    if (digit < 0 || count == fields.size) return null
                    value = value or ((digit and 31) shl shift)
                    shift += 5
                } while (digit >= 32)
                fields[count++] += if (value and 1 == 0) value ushr 1 else -(value ushr 1)
            }
            if (currentLine < line) continue
            if (fields[0] >= column && found != null) break
            val file = if (count >= 4) sources.getOrNull(fields[1]) else null
            found = file?.let { SourceLocation(it, fields[2] + 1, fields[3] + 1) }
        }
        return found
    }

    companion object {
        private const val BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

        /** Null if [json] is not a source map. */
        fun parse(json: String): SourceMap? {
            val scanner = JsonScanner(json)
            var sources = emptyList<String?>()
            var ignoreList = emptyList<Int>()
            var mappings: String? = null
            try {
                scanner.fields { name ->
                    when (name) {
                        "sources" -> sources = scanner.array(scanner::stringOrNull)
                        "ignoreList" -> ignoreList = scanner.array(scanner::integer)
                        "mappings" -> mappings = scanner.stringOrNull()
                        else -> scanner.skip()
                    }
                }
            } catch (_: IllegalArgumentException) {
                return null
            }
            return mappings?.let { SourceMap(sources, ignoreList.map(sources::getOrNull).toSet(), it) }
        }
    }
}
