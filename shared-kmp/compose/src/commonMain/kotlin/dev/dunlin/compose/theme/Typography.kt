package dev.dunlin.compose.theme

import androidx.compose.material3.Typography
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.style.TextAlign
import androidx.compose.ui.text.style.TextDirection
import androidx.compose.ui.unit.LayoutDirection

/**
 * Material's type scale, for labels that sit on the layout's start side but read in their own language's order.
 * Otherwise "3 selected" would read "selected 3" in a right-to-left layout.
 */
internal fun typography(direction: LayoutDirection): Typography = with(Typography()) {
    val side = if (direction == LayoutDirection.Rtl) TextAlign.Right else TextAlign.Left
    val own = TextStyle(textDirection = TextDirection.Content, textAlign = side)
    copy(
        headlineSmall = headlineSmall + own,
        titleLarge = titleLarge + own,
        titleMedium = titleMedium + own,
        titleSmall = titleSmall + own,
        bodyLarge = bodyLarge + own,
        bodyMedium = bodyMedium + own,
        bodySmall = bodySmall + own,
        labelLarge = labelLarge + own,
        labelMedium = labelMedium + own,
        labelSmall = labelSmall + own,
    )
}
