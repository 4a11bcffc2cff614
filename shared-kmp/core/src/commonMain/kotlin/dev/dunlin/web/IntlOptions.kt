package dev.dunlin.web

/** A locale, with options as ECMA-402 resolves them. The runtime has checked them and filled in the defaults. */
internal data class IntlOptions(val locale: String, private val options: Any?) {
    fun text(name: String): String? = value(name) as? String

    fun number(name: String): Int? = (value(name) as? Number)?.toInt()

    fun flag(name: String): Boolean? = value(name) as? Boolean

    private fun value(name: String): Any? = (options as? Map<*, *>)?.get(name)
}
