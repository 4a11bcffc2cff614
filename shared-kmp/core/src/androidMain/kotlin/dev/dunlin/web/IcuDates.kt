package dev.dunlin.web

import android.icu.text.DateFormat
import android.icu.text.DateFormat.Field
import android.icu.text.DateTimePatternGenerator
import android.icu.text.SimpleDateFormat
import android.icu.util.GregorianCalendar
import android.icu.util.TimeZone
import android.icu.util.ULocale
import android.os.Build
import java.util.Date

private val styles =
    mapOf(
        "full" to DateFormat.FULL,
        "long" to DateFormat.LONG,
        "medium" to DateFormat.MEDIUM,
        "short" to DateFormat.SHORT,
    )

private val laterDayPeriods =
    if (Build.VERSION.SDK_INT >= 28) listOf(Field.AM_PM_MIDNIGHT_NOON, Field.FLEXIBLE_DAY_PERIOD) else emptyList()

private val fieldTypes = mapOf(
    "era" to listOf(Field.ERA),
    "year" to listOf(Field.YEAR, Field.EXTENDED_YEAR, Field.YEAR_WOY),
    "month" to listOf(Field.MONTH),
    "weekday" to listOf(Field.DAY_OF_WEEK, Field.DOW_LOCAL),
    "day" to listOf(Field.DAY_OF_MONTH),
    "dayPeriod" to listOf(Field.AM_PM) + laterDayPeriods,
    "hour" to listOf(Field.HOUR0, Field.HOUR1, Field.HOUR_OF_DAY0, Field.HOUR_OF_DAY1),
    "minute" to listOf(Field.MINUTE),
    "second" to listOf(Field.SECOND),
    "fractionalSecond" to listOf(Field.MILLISECOND),
    "timeZoneName" to listOf(Field.TIME_ZONE),
)

private val zonesByLowerName by lazy { TimeZone.getAvailableIDs().associateBy { it.lowercase() } }

internal fun deviceZone(): String = java.util.TimeZone.getDefault().id.let { zoneNamed(it) ?: it }

internal fun zoneNamed(name: String): String? {
    val id = TimeZone.getCanonicalID(zonesByLowerName[name.lowercase()] ?: return null)
    return if (id == "Etc/UTC" || id == "Etc/GMT") "UTC" else id
}

internal fun dateParts(format: DateFormat, date: Date): List<String> =
    format.formatToCharacterIterator(date).parts { fields ->
        fieldTypes.entries.find { (_, kinds) -> kinds.any(fields::contains) }?.key
    }

internal fun IntlOptions.dateFormat(): DateFormat {
    val locale = icuLocale("ca" to text("calendar"), "nu" to text("numberingSystem"))
    val format = styledFormat(locale) ?: SimpleDateFormat(patternFor(dateSkeleton(), locale), locale)
    format.timeZone = TimeZone.getTimeZone(text("timeZone"))
    // JavaScript's calendar was never Julian.
    (format.calendar as? GregorianCalendar)?.gregorianChange = Date(Long.MIN_VALUE)
    return format
}

private fun IntlOptions.styledFormat(locale: ULocale): DateFormat? {
    val date = styles[text("dateStyle")]
    val time = styles[text("timeStyle")] ?: return date?.let { DateFormat.getDateInstance(it, locale) }
    val format = DateFormat.getDateTimeInstance(date ?: DateFormat.NONE, time, locale) as SimpleDateFormat
    val pattern = format.toPattern()
    if (withHourCycle(pattern) == pattern) return format
    val skeleton = DateTimePatternGenerator.getInstance(locale).getSkeleton(pattern).replace(Regex("[abB]"), "")
    return SimpleDateFormat(patternFor(withHourCycle(skeleton), locale), locale)
}

private fun IntlOptions.patternFor(skeleton: String, locale: ULocale): String {
    val generator = DateTimePatternGenerator.getInstance(locale)
    return withHourCycle(generator.getBestPattern(skeleton, DateTimePatternGenerator.MATCH_HOUR_FIELD_LENGTH))
}
