package dev.dunlin.wire

import kotlin.time.Instant

/** The schema's types that Kotlin already has. */
internal object Scalars {
    val boolean: WireType<Boolean> = plain("a boolean") { it as? Boolean }
    val string: WireType<String> = plain("a string") { it as? String }
    val bytes: WireType<ByteArray> = plain("bytes") { it as? ByteArray }
    val date: WireType<Instant> = plain("a date") { it as? Instant }
    val number: WireType<Double> = plain("a finite number") { (it as? Number)?.toDouble()?.takeIf(Double::isFinite) }

    /** Beyond the range of an Int it takes the nearest, which means "no limit" to every prop of this type. */
    val integer: WireType<Int> = plain("an integer") { if (it is Long) it.toDouble().toInt() else it as? Int }
    val id: WireType<String> = plain("an id") {
        if (it is String || it is Number || it is List<*> || it is Map<*, *>) "$it" else null
    }

    val value: WireType<Any?> =
        object : WireType<Any?> {
            override fun read(value: Any?): Any? = value

            override fun write(value: Any?): Any? = value
        }

    /** The payload of an event that has none. */
    val nothing: WireType<Unit> =
        object : WireType<Unit> {
            override fun read(value: Any?) = Unit

            override fun write(value: Unit): Any? = null
        }

    private fun <T : Any> plain(expected: String, convert: (Any?) -> T?): WireType<T> = object : WireType<T> {
        override fun read(value: Any?): T = convert(value) ?: wrongType(expected, value)

        override fun write(value: T): Any = value
    }
}
