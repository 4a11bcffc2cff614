// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** The device and the app's place on it. */
public data class Env(
    /** It never changes. */
    public val platform: Platform,
    /** What system bars and cut-outs cover. */
    public val safeArea: Sides,
    /** The size of the app's window. */
    public val window: WindowSize,
    /** The system's setting. */
    public val colorScheme: ColorScheme,
    /** The user's text size; 1 is normal. */
    public val fontScale: Double,
    /** A BCP 47 tag, such as `en-GB`. */
    public val locale: String,
    /** The way lines of text run. */
    public val textDirection: TextDirection,
    /** In dp; 0 while there is no keyboard on screen. */
    public val keyboardHeight: Double,
    /** Whether the app is in front. */
    public val appState: AppState,
) {
    public companion object : WireType<Env> {
        override fun read(value: Any?): Env {
            val fields = Fields(value)
            return Env(
                platform = fields.required("platform", Platform),
                safeArea = fields.required("safeArea", Sides),
                window = fields.required("window", WindowSize),
                colorScheme = fields.required("colorScheme", ColorScheme),
                fontScale = fields.required("fontScale", Scalars.number),
                locale = fields.required("locale", Scalars.string),
                textDirection = fields.required("textDirection", TextDirection),
                keyboardHeight = fields.required("keyboardHeight", Scalars.number),
                appState = fields.required("appState", AppState),
            )
        }

        override fun write(value: Env): Map<String, Any?> = buildMap {
            put("platform", Platform.write(value.platform))
            put("safeArea", Sides.write(value.safeArea))
            put("window", WindowSize.write(value.window))
            put("colorScheme", ColorScheme.write(value.colorScheme))
            put("fontScale", Scalars.number.write(value.fontScale))
            put("locale", Scalars.string.write(value.locale))
            put("textDirection", TextDirection.write(value.textDirection))
            put("keyboardHeight", Scalars.number.write(value.keyboardHeight))
            put("appState", AppState.write(value.appState))
        }
    }
}
