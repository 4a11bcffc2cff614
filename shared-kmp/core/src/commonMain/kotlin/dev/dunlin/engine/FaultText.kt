package dev.dunlin.engine

internal const val OUT_OF_MEMORY = "InternalError: out of memory"

internal fun isOutOfMemory(message: String): Boolean = message.endsWith(OUT_OF_MEMORY) || message == "out of memory"

/** An `AbortError` is how work ends with its owner, so a promise may be left rejected with one. */
internal fun isAbort(message: String): Boolean = message == "AbortError" || message.startsWith("AbortError: ")

private const val NOT_AN_ERROR = "Something other than an Error was thrown, or rejected a promise that nothing " +
    "handles. Use an Error, to see where."

private val frames = Regex("""\n {4}at """)

/** The four bytes of a character beyond U+FFFF, each as a character of its own, or as many as a cut has left. */
private val splitCharacter = Regex("[\u00F0-\u00F4](?:[\u0080-\u00BF]{3}|[\u0080-\u00BF]{1,2}$)")

/**
 * Makes a fault from the text that the engine's binding has for a thrown value: its message, then its stack.
 *
 * The binding hands UTF-8 to a JNI call that expects Java's modified UTF-8. A desktop JVM then makes each byte of an
 * emoji a character, and cuts three characters for each from the end of the text, which is the stack's outermost
 * frame. Joining those bytes again restores the message.
 */
internal fun faultFromText(text: String, stack: String?): EngineFault {
    val whole = splitCharacter.replace(text) { match ->
        ByteArray(match.value.length) { match.value[it].code.toByte() }.decodeToString()
    }
    val end = frames.find(whole)?.range?.first ?: whole.length
    val message = whole.take(end).trimEnd('\n')
    // The binding turns a reason that is not an Error into text that says nothing of it.
    val vague = message == "null" || message.startsWith("com.dokar.quickjs.") || message.isEmpty()
    return EngineFault(if (vague) NOT_AN_ERROR else message, stack ?: whole.drop(end + 1))
}
