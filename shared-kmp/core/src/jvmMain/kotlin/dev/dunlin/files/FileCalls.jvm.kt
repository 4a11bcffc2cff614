package dev.dunlin.files

import java.io.File
import java.nio.channels.FileChannel
import java.nio.file.Files

internal actual fun File.syncEntries() = FileChannel.open(toPath()).use { it.force(true) }

internal actual fun File.isKnownAbsent(): Boolean = Files.notExists(toPath())
