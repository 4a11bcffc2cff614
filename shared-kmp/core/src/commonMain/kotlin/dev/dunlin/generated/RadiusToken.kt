// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A named corner radius, in dp. */
public enum class RadiusToken(
    override val wire: String,
    /** Its size unless the theme has another. */
    public val size: Double,
) : Named {
    Sm("sm", 6.0),
    Md("md", 10.0),
    Lg("lg", 16.0),
    Pill("pill", 9999.0),
    ;

    public companion object : ChoiceType<RadiusToken>({ entries })
}
