package dev.dunlin.wire

import dev.dunlin.generated.Limits

/**
 * The bridge's values as CBOR. In Kotlin they are null, Boolean, String, ByteArray, [BigInt], `kotlin.time.Instant`,
 * List, and Map with String keys. Any Number can be written; one is read as a Long if it is a safe integer other than
 * -0, and otherwise as a Double. Safe on any thread.
 */
public object Cbor {
    /** @throws WireException if [value] holds anything else, or is nested more deeply than [limits] allow. */
    public fun encode(value: Any?, limits: Limits = Limits()): ByteArray =
        CborWriter(limits.valueNesting).apply { value(value) }.finish()

    /** @throws WireException unless [bytes] are exactly one such value, nested no more deeply than [limits] allow. */
    public fun decode(bytes: ByteArray, limits: Limits = Limits()): Any? {
        val reader = CborReader(bytes)
        return reader.readValue(limits.valueNesting).also { reader.expectEnd() }
    }
}
