package dev.dunlin.web

private const val MOST_ENTRIES = 100

/** Keeps the formatters that were made lately, since making one takes far longer than using it. For one thread. */
internal class Recent<Value>(private val make: (IntlOptions) -> Value) {
    private val values = LinkedHashMap<IntlOptions, Value>()

    operator fun get(locale: String, options: Any?): Value {
        val key = IntlOptions(locale, options)
        val value = values.remove(key) ?: make(key)
        values[key] = value
        if (values.size > MOST_ENTRIES) values.remove(values.keys.first())
        return value
    }
}
