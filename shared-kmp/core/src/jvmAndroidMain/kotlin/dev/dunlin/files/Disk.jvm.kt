package dev.dunlin.files

import kotlinx.coroutines.Dispatchers
import okio.FileSystem
import okio.Path
import java.io.FileOutputStream
import java.nio.channels.FileChannel
import java.nio.file.Files

private const val LEAST_ROOM_BYTES = 64 * 1024

internal actual val systemDisk: Disk = object : Disk {
    override val files = FileSystem.SYSTEM
    override val dispatcher = Dispatchers.IO

    override fun syncFile(file: Path) = FileOutputStream(file.toFile(), true).use { it.fd.sync() }

    // Windows cannot open a folder, nor can Android before API 26, and some file systems cannot sync one.
    override fun syncFolder(folder: Path) {
        runCatching { FileChannel.open(folder.toNioPath()).use { it.force(true) } }
    }

    override fun isMissing(path: Path) = try {
        Files.notExists(path.toNioPath())
    } catch (_: LinkageError) {
        // Android has java.nio.file only from API 26.
        !path.toFile().exists()
    }

    override fun isFull(folder: Path) = folder.toFile().run { totalSpace > 0 && usableSpace < LEAST_ROOM_BYTES }
}
