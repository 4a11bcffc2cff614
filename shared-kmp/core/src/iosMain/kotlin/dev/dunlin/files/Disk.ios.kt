package dev.dunlin.files

import kotlinx.cinterop.ExperimentalForeignApi
import kotlinx.cinterop.toKString
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.IO
import okio.FileSystem
import okio.IOException
import okio.Path
import platform.posix.F_FULLFSYNC
import platform.posix.O_RDONLY
import platform.posix.close
import platform.posix.errno
import platform.posix.fcntl
import platform.posix.fsync
import platform.posix.open
import platform.posix.strerror

@OptIn(ExperimentalForeignApi::class)
internal actual val systemDisk: Disk = object : Disk {
    override val files = FileSystem.SYSTEM
    override val dispatcher = Dispatchers.IO

    override fun syncFile(file: Path) {
        val descriptor = open(file.toString(), O_RDONLY)
        if (descriptor < 0) throw IOException(strerror(errno)?.toKString())
        try {
            // Apple's fsync leaves the data in the drive's cache, so it serves only where the full one is refused.
            if (fcntl(descriptor, F_FULLFSYNC) != 0 && fsync(descriptor) != 0) {
                throw IOException(strerror(errno)?.toKString())
            }
        } finally {
            close(descriptor)
        }
    }

    override fun syncFolder(folder: Path) {
        runCatching { syncFile(folder) }
    }

    override fun isMissing(path: Path) = !files.exists(path)

    // Failures here are always in English, and say so themselves.
    override fun isFull(folder: Path) = false
}
