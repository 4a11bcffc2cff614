package dev.dunlin.wire

/** A message or a value was refused. The message says what was found, and where. */
public class WireException internal constructor(internal val reason: String, internal val path: String = "") :
    IllegalArgumentException(if (path.isEmpty()) "$reason." else "$reason, at ${shorten(path.trimEnd())}.") {
    /** The same refusal as seen from one array or object further out. */
    internal fun inside(step: String): WireException = WireException(reason, step + path)
}

private fun shorten(path: String): String = if (path.length <= 120) path else "${path.take(60)}…${path.takeLast(60)}"

/** Runs [action] on the value at [step], and adds that to the path of a refusal. */
internal inline fun <T> at(step: () -> String, action: () -> T): T = try {
    action()
} catch (refusal: WireException) {
    throw refusal.inside(step())
}
