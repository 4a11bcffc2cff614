package dev.dunlin.engine

import okio.Buffer
import okio.ByteString
import okio.ByteString.Companion.encodeUtf8
import okio.ByteString.Companion.toByteString
import okio.FileSystem
import okio.IOException
import okio.Path
import kotlin.random.Random

/**
 * Keeps compiled bundles in [directory], which must be private to the app: an engine trusts bytecode. The directory may
 * be deleted at any time, and sessions may share it. A cache that cannot be read or written only costs time.
 */
public class BytecodeCache(private val fileSystem: FileSystem, private val directory: Path) {
    internal fun getOrCompile(engineVersion: String, bundle: ByteArray, compile: () -> ByteArray): ByteArray {
        val key = Buffer().writeUtf8(engineVersion).write(bundle.toByteString().sha256()).sha256()
        val file = directory / "${key.hex()}$EXTENSION"
        return orNull { read(file, key) } ?: compile().also { orNull { write(file, key, it) } }
    }

    /** A file is the format's name and version, the key, the bytecode's SHA-256, and the bytecode. */
    private fun header(key: ByteString, bytecode: ByteArray): ByteString =
        Buffer().write(FORMAT).write(key).write(bytecode.toByteString().sha256()).readByteString()

    private fun read(file: Path, key: ByteString): ByteArray? = fileSystem.read(file) {
        val header = readByteString(FORMAT.size + 2L * key.size)
        readByteArray().takeIf { header == header(key, it) }
    }

    private fun write(file: Path, key: ByteString, bytecode: ByteArray) {
        fileSystem.createDirectories(directory)
        // It has the same extension so that one left by a crash is pruned in its turn.
        val partial = directory / "partial-${Random.nextLong().toULong()}$EXTENSION"
        try {
            fileSystem.write(partial) { write(header(key, bytecode)).write(bytecode) }
            fileSystem.atomicMove(partial, file)
        } finally {
            fileSystem.delete(partial)
        }
        fileSystem.list(directory)
            .filter { it.name.endsWith(EXTENSION) && it != file }
            .map { it to (fileSystem.metadataOrNull(it)?.lastModifiedAtMillis ?: 0) }
            .sortedByDescending { (_, modified) -> modified }
            .drop(MAX_FILES - 1)
            .forEach { (old) -> fileSystem.delete(old) }
    }

    private inline fun <T> orNull(action: () -> T): T? = try {
        action()
    } catch (_: IOException) {
        null
    }

    private companion object {
        val FORMAT = "dunlin bytecode 1\n".encodeUtf8()
        const val EXTENSION = ".bytecode"
        const val MAX_FILES = 8
    }
}
