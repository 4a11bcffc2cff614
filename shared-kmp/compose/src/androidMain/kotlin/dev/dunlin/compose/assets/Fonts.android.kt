package dev.dunlin.compose.assets

import android.graphics.Typeface
import androidx.compose.ui.text.font.FontFamily
import java.io.File

/** Before API 29 a typeface can only come from a file. It maps the file, which can then be deleted. */
internal actual fun decodeFont(name: String, bytes: ByteArray): FontFamily? = runCatching {
    val file = File.createTempFile("font-", name)
    try {
        file.writeBytes(bytes)
        Typeface.createFromFile(file).takeIf { it != Typeface.DEFAULT }?.let { FontFamily(it) }
    } finally {
        file.delete()
    }
}.getOrNull()
