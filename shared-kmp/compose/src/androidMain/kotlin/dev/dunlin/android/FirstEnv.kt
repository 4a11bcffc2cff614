package dev.dunlin.android

import android.content.res.Configuration
import android.view.View
import dev.dunlin.generated.AppState
import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.Env
import dev.dunlin.generated.Platform
import dev.dunlin.generated.Sides
import dev.dunlin.generated.TextDirection
import dev.dunlin.generated.WindowSize

/** What is known before anything has been laid out. The renderer reports the rest, and every change. */
internal fun firstEnv(configuration: Configuration): Env = with(configuration) {
    val night = uiMode and Configuration.UI_MODE_NIGHT_MASK == Configuration.UI_MODE_NIGHT_YES
    Env(
        platform = Platform.Android,
        safeArea = Sides(0.0, 0.0, 0.0, 0.0),
        window = WindowSize(screenWidthDp.toDouble(), screenHeightDp.toDouble()),
        colorScheme = if (night) ColorScheme.Dark else ColorScheme.Light,
        fontScale = fontScale.toString().toDouble(),
        locale = locales[0].toLanguageTag(),
        textDirection = if (layoutDirection == View.LAYOUT_DIRECTION_RTL) TextDirection.Rtl else TextDirection.Ltr,
        keyboardHeight = 0.0,
        appState = AppState.Active,
    )
}
