package dev.dunlin.web

import android.icu.text.CompactDecimalFormat
import android.icu.text.CompactDecimalFormat.CompactStyle
import android.icu.text.DecimalFormat
import android.icu.text.MeasureFormat
import android.icu.text.MeasureFormat.FormatWidth
import android.icu.text.NumberFormat
import android.icu.text.NumberFormat.Field
import android.icu.util.Currency
import android.icu.util.Measure
import android.icu.util.MeasureUnit
import dev.dunlin.device.DeviceException
import dev.dunlin.generated.DeviceErrorCode
import java.math.RoundingMode

private val fieldTypes = listOf(
    Field.GROUPING_SEPARATOR to "group",
    Field.INTEGER to "integer",
    Field.DECIMAL_SEPARATOR to "decimal",
    Field.FRACTION to "fraction",
    Field.CURRENCY to "currency",
    Field.PERCENT to "percentSign",
    Field.EXPONENT_SYMBOL to "exponentSeparator",
    Field.EXPONENT_SIGN to "exponentMinusSign",
    Field.EXPONENT to "exponentInteger",
    Field.SIGN to "minusSign",
)

private val roundingModes = mapOf(
    "ceil" to RoundingMode.CEILING,
    "floor" to RoundingMode.FLOOR,
    "expand" to RoundingMode.UP,
    "trunc" to RoundingMode.DOWN,
    "halfTrunc" to RoundingMode.HALF_DOWN,
    "halfEven" to RoundingMode.HALF_EVEN,
)

/** Numbers by the ICU of Android 7, for versions whose `NumberFormatter` is absent or lacks much of ECMA-402. */
internal class OlderNumberFormat(private val options: IntlOptions) {
    private val locale = options.icuLocale("nu" to options.text("numberingSystem"))
    private val format = options.decimalFormat().apply { setDigits(options) }

    fun parts(value: String): List<String> {
        val number = numberFrom(value)
        if (options.text("style") == "unit") return listOf("literal", withUnit(number))
        // Before Android 9 a compact format cannot tell its fields apart.
        if (format is CompactDecimalFormat) return listOf("literal", format.format(number.toDouble()))
        return format.formatToCharacterIterator(number).parts { fields ->
            fieldTypes.find { it.first in fields }?.second
        }
    }

    private fun withUnit(number: Number): String {
        val name = options.text("unit")
        val unit = MeasureUnit.getAvailable().find { it.subtype == name }
            ?: throw DeviceException(DeviceErrorCode.Invalid, "This version of Android has no unit \"$name\".")
        val widths = mapOf("long" to FormatWidth.WIDE, "narrow" to FormatWidth.NARROW)
        val width = widths[options.text("unitDisplay")] ?: FormatWidth.SHORT
        return MeasureFormat.getInstance(locale, width, format).format(Measure(number, unit))
    }

    private fun IntlOptions.decimalFormat(): DecimalFormat {
        val locale = this@OlderNumberFormat.locale
        val compact = if (text("compactDisplay") == "long") CompactStyle.LONG else CompactStyle.SHORT
        val format = when {
            text("notation") == "compact" -> CompactDecimalFormat.getInstance(locale, compact)

            text("notation") == "scientific" -> NumberFormat.getScientificInstance(locale)

            text("style") == "percent" -> NumberFormat.getPercentInstance(locale)

            text("style") != "currency" -> NumberFormat.getInstance(locale)

            text("currencyDisplay") == "code" -> NumberFormat.getInstance(locale, NumberFormat.ISOCURRENCYSTYLE)

            text("currencyDisplay") == "name" -> NumberFormat.getInstance(locale, NumberFormat.PLURALCURRENCYSTYLE)

            text(
                "currencySign",
            ) == "accounting" -> NumberFormat.getInstance(locale, NumberFormat.ACCOUNTINGCURRENCYSTYLE)

            else -> NumberFormat.getCurrencyInstance(locale)
        }
        text("currency")?.let { format.currency = Currency.getInstance(it) }
        return format as DecimalFormat
    }
}

private fun DecimalFormat.setDigits(options: IntlOptions) {
    roundingMode = (roundingModes[options.text("roundingMode")] ?: RoundingMode.HALF_UP).ordinal
    minimumIntegerDigits = options.number("minimumIntegerDigits") ?: 1
    if (options.text("useGrouping") == null) isGroupingUsed = false
    // With both kinds of digits set, as in compact notation, ICU's own choice is the nearest.
    if (options.text("roundingPriority") != "auto") return
    options.number("maximumFractionDigits")?.let { maximumFractionDigits = it }
    options.number("minimumFractionDigits")?.let { minimumFractionDigits = it }
    options.number("maximumSignificantDigits")?.let {
        setSignificantDigitsUsed(true)
        maximumSignificantDigits = it
        minimumSignificantDigits = options.number("minimumSignificantDigits") ?: 1
    }
}
