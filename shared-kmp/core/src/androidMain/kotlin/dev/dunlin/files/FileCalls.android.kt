package dev.dunlin.files

import android.os.Build
import android.system.Os
import android.system.OsConstants
import java.io.File
import java.nio.file.Files

internal actual fun File.syncEntries() {
    val folder = Os.open(path, OsConstants.O_RDONLY, 0)
    try {
        Os.fsync(folder)
    } finally {
        Os.close(folder)
    }
}

internal actual fun File.isKnownAbsent(): Boolean =
    if (Build.VERSION.SDK_INT >= 26) Files.notExists(toPath()) else !exists()
