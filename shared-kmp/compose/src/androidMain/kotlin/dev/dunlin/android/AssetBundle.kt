package dev.dunlin.android

import android.content.Context
import dev.dunlin.session.Bundle
import java.io.IOException

/** The app in a [folder] of the APK's assets. It blocks. */
internal fun readBundle(context: Context, folder: String): Bundle {
    val assets = context.assets
    fun read(name: String): ByteArray? = try {
        assets.open("$folder/$name").use { it.readBytes() }
    } catch (_: IOException) {
        null
    }
    val code = checkNotNull(read("app.js")) {
        "The APK has no assets/$folder/app.js. Write it with: dunlin build --out src/main/assets/$folder"
    }
    return Bundle(code, assets = ::read) { read("app.js.map")?.decodeToString() }
}
