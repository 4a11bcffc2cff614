package dev.dunlin.files

import kotlinx.coroutines.Dispatchers
import okio.FileSystem
import okio.Path
import java.io.File
import java.io.FileOutputStream

private const val LEAST_ROOM_BYTES = 64 * 1024

// These two differ because Android has java.nio.file only from API 26.
internal expect fun File.syncEntries()

/** False for a file that may be there but cannot be reached. */
internal expect fun File.isKnownAbsent(): Boolean

internal actual val systemDisk: Disk = object : Disk {
    override val files = FileSystem.SYSTEM
    override val dispatcher = Dispatchers.IO

    override fun syncFile(file: Path) = FileOutputStream(file.toFile(), true).use { it.fd.sync() }

    // Windows cannot open a folder, and some file systems cannot sync one.
    override fun syncFolder(folder: Path) {
        runCatching { folder.toFile().syncEntries() }
    }

    override fun isMissing(path: Path) = path.toFile().isKnownAbsent()

    override fun isFull(folder: Path) = folder.toFile().run { totalSpace > 0 && usableSpace < LEAST_ROOM_BYTES }
}
