// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A named distance, in dp. */
public enum class SpaceToken(
    override val wire: String,
    /** Its size unless the theme has another. */
    public val size: Double,
) : Named {
    Xs("xs", 4.0),
    Sm("sm", 8.0),
    Md("md", 16.0),
    Lg("lg", 24.0),
    Xl("xl", 32.0),
    ;

    public companion object : ChoiceType<SpaceToken>({ entries })
}
