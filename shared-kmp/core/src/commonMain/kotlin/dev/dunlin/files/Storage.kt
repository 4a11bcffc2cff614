package dev.dunlin.files

import dev.dunlin.device.DeviceException
import dev.dunlin.device.Lane
import dev.dunlin.generated.DeviceErrorCode
import dev.dunlin.generated.FileInfo
import dev.dunlin.generated.Limits
import dev.dunlin.generated.StorageCapability
import dev.dunlin.wire.wrongType
import kotlin.time.Instant

internal class Storage(val folders: AppFolders, private val limits: Limits, override val lane: Lane) :
    StorageCapability() {
    override suspend fun list(path: String): List<String> = existing(path).attempt {
        if (!isFolder) invalid(path, "is a file, not a folder")
        if (found == null) emptyList() else volume.files.list(file).map { "${this.path}/${it.name}" }.sorted()
    }

    override suspend fun stat(path: String): FileInfo = with(existing(path)) {
        val size = if (isFolder) 0 else found?.size ?: 0
        val modified = Instant.fromEpochMilliseconds(found?.lastModifiedAtMillis ?: 0)
        FileInfo(this.path.substringAfterLast('/'), this.path, size.toDouble(), modified, isFolder)
    }

    override suspend fun read(path: String): ByteArray = existingFile(path).attempt {
        val size = found?.size ?: 0
        if (size > limits.messageBytes) {
            val limit = "the limit messageBytes (${limits.messageBytes})"
            throw DeviceException(DeviceErrorCode.Failed, "The $size bytes of \"$path\" pass $limit.")
        }
        volume.files.read(file) { readByteArray() }
    }

    override suspend fun readText(path: String): String =
        decodeText(read(path)) ?: invalid(path, "is not text in UTF-8 or UTF-16. Use read to get its bytes")

    override suspend fun write(path: String, data: Any?): String {
        val bytes = data as? ByteArray ?: (data as? String)?.encodeToByteArray() ?: wrongType("bytes or a text", data)
        return destination(path).attempt { this.path.also { volume.write(file) { write(bytes) } } }
    }

    override suspend fun copy(from: String, to: String): String {
        val source = existingFile(from)
        return destination(to).attempt { path.also { volume.copy(source.file, file) } }
    }

    override suspend fun move(from: String, to: String): String {
        val source = existing(from)
        if (source.isTop) invalid(from, "is one of the app's folders, which cannot be moved")
        if (folders.locate(to).path == source.path) return source.path
        return destination(to).attempt {
            if (path.startsWith("${source.path}/")) invalid(to, "is inside the folder that would move there")
            if (source.isFolder && found != null) invalid(to, "is a file, which a folder cannot replace")
            if (volume === source.volume) {
                volume.move(source.file, file)
            } else {
                // A rename cannot cross disks. Cut off between these two, it leaves both.
                volume.copy(source.file, file)
                source.volume.delete(source.file)
            }
            path
        }
    }

    override suspend fun delete(path: String) = folders.locate(path).attempt { if (found != null) volume.delete(file) }

    private fun existing(path: String): Location = folders.locate(path).takeIf { it.found != null || it.isTop }
        ?: throw DeviceException(DeviceErrorCode.NotFound, "There is nothing at \"$path\".")

    fun existingFile(path: String): Location =
        existing(path).also { if (it.found?.isRegularFile != true) invalid(path, "is not a file") }

    private fun destination(path: String): Location = folders.locate(path, creating = true)
        .also { if (it.isFolder) invalid(path, "is a folder. Give the path of a file in it") }

    private inline fun <T> Location.attempt(action: Location.() -> T): T = volume.attempt("\"$path\"") { action() }
}
