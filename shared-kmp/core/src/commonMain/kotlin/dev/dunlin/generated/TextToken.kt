// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A named size of text, before the user's font scale. */
public enum class TextToken(
    override val wire: String,
    /** Its size unless the theme has another. */
    public val size: Double,
) : Named {
    Xs("xs", 12.0),
    Sm("sm", 14.0),
    Base("base", 16.0),
    Lg("lg", 18.0),
    Xl("xl", 20.0),
    Xl2("2xl", 24.0),
    Xl3("3xl", 30.0),
    Xl4("4xl", 36.0),
    ;

    public companion object : ChoiceType<TextToken>({ entries })
}
