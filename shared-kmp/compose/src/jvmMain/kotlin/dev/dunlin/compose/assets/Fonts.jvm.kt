package dev.dunlin.compose.assets

import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.platform.Font
import org.jetbrains.skia.Data
import org.jetbrains.skia.FontMgr

internal actual fun decodeFont(name: String, bytes: ByteArray): FontFamily? {
    // Compose would find a damaged font only during layout, and throw there.
    val typeface = Data.makeFromBytes(bytes).use { FontMgr.default.makeFromData(it) } ?: return null
    typeface.close()
    return FontFamily(Font(name, bytes))
}
