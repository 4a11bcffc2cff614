package dev.dunlin.web

/** A BigDecimal has no NaN, infinity or negative zero. */
internal fun numberFrom(text: String): Number =
    text.toBigDecimalOrNull()?.takeIf { it.signum() != 0 } ?: text.toDouble()
