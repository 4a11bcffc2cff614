// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A colour that the platform or the theme supplies. */
public enum class ColorToken(override val wire: String) : Named {
    Primary("primary"),
    OnPrimary("onPrimary"),
    Secondary("secondary"),
    OnSecondary("onSecondary"),
    Error("error"),
    OnError("onError"),
    Background("background"),
    OnBackground("onBackground"),
    Surface("surface"),
    OnSurface("onSurface"),
    SurfaceRaised("surfaceRaised"),
    Muted("muted"),
    Border("border"),
    White("white"),
    Black("black"),
    Transparent("transparent"),
    ;

    public companion object : ChoiceType<ColorToken>({ entries })
}
