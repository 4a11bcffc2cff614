// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.device.Capability
import dev.dunlin.wire.Fields
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars

/** The platform's own formatters. A formatted value is a list of parts: each ECMA-402 type followed by its text. */
public abstract class IntlCapability : Capability("intl") {
    init {
        onQuery("locale") {
            val fields = Fields(it)
            val result = locale(fields.required("tag", Scalars.string))
            result?.let(LocaleFacts::write)
        }
        onQuery("timeZone") {
            val fields = Fields(it)
            val result = timeZone(fields.optional("name", Scalars.string))
            result?.let(Scalars.string::write)
        }
        onQuery("currencyDigits") {
            val fields = Fields(it)
            val result = currencyDigits(fields.required("currency", Scalars.string))
            result.let(Scalars.integer::write)
        }
        onQuery("formatNumber") {
            val fields = Fields(it)
            val result = formatNumber(
                fields.required("locale", Scalars.string),
                fields.required("options", Scalars.value),
                fields.required("value", Scalars.string),
            )
            result.let(ListType(Scalars.string)::write)
        }
        onQuery("formatDate") {
            val fields = Fields(it)
            val result = formatDate(
                fields.required("locale", Scalars.string),
                fields.required("options", Scalars.value),
                fields.required("time", Scalars.number),
            )
            result.let(ListType(Scalars.string)::write)
        }
        onQuery("plural") {
            val fields = Fields(it)
            val result = plural(
                fields.required("locale", Scalars.string),
                fields.required("options", Scalars.value),
                fields.required("value", Scalars.string),
            )
            result.let(Scalars.string::write)
        }
        onQuery("sortKey") {
            val fields = Fields(it)
            val result = sortKey(
                fields.required("locale", Scalars.string),
                fields.required("options", Scalars.value),
                fields.required("text", Scalars.string),
            )
            result?.let(Scalars.bytes::write)
        }
        onQuery("compare") {
            val fields = Fields(it)
            val result = compare(
                fields.required("locale", Scalars.string),
                fields.required("options", Scalars.value),
                fields.required("first", Scalars.string),
                fields.required("second", Scalars.string),
            )
            result.let(Scalars.integer::write)
        }
        onQuery("changeCase") {
            val fields = Fields(it)
            val result = changeCase(
                fields.required("locale", Scalars.string),
                fields.required("text", Scalars.string),
                fields.required("upper", Scalars.boolean),
            )
            result.let(Scalars.string::write)
        }
    }

    /** Null if it is not known. */
    protected abstract fun locale(tag: String): LocaleFacts?

    /** The zone's proper name, or null if it is not known. */
    protected abstract fun timeZone(name: String?): String?

    /** Its usual decimals. */
    protected abstract fun currencyDigits(currency: String): Int

    /** The parts of a number. */
    protected abstract fun formatNumber(locale: String, options: Any?, value: String): List<String>

    /** The parts of a date. */
    protected abstract fun formatDate(locale: String, options: Any?, time: Double): List<String>

    /** A number's plural category. */
    protected abstract fun plural(locale: String, options: Any?, value: String): String

    /** Bytes that sort as the text does, or null if the platform has no such thing. */
    protected abstract fun sortKey(locale: String, options: Any?, text: String): ByteArray?

    /** Orders two texts: -1, 0 or 1. */
    protected abstract fun compare(locale: String, options: Any?, first: String, second: String): Int

    /** The text in upper or lower case. */
    protected abstract fun changeCase(locale: String, text: String, upper: Boolean): String
}
