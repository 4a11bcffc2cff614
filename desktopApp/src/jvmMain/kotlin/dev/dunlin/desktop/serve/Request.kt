package dev.dunlin.desktop.serve

/** One message from the driver, which has checked its user's arguments already. */
internal class Request(private val fields: Map<*, *>) {
    val verb: String get() = text("verb")

    operator fun get(name: String): Any? = fields[name]

    fun text(name: String): String = fields[name] as String

    fun bytes(name: String): ByteArray = fields[name] as ByteArray

    fun number(name: String): Double = (fields[name] as Number).toDouble()

    fun int(name: String): Int = (fields[name] as Number).toInt()

    fun map(name: String): Map<String, Any?> = (fields[name] as Map<*, *>).mapKeys { it.key as String }
}
