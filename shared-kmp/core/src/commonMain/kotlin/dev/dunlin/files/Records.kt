package dev.dunlin.files

import dev.dunlin.device.DeviceException
import dev.dunlin.generated.DeviceErrorCode
import dev.dunlin.wire.CborReader
import dev.dunlin.wire.CborWriter
import dev.dunlin.wire.WireException
import dev.dunlin.wire.readValue
import okio.Buffer
import okio.BufferedSource
import okio.ByteString
import okio.ByteString.Companion.encodeUtf8
import okio.IOException
import okio.Path

/** Values by key, one to a file, as `docs/storage-format.md` describes. */
internal class Records(private val volume: Volume, name: String) {
    private val files = volume.files
    private val folder = volume.root / name

    fun read(key: String): Any? = volume.attempt(subject(key)) {
        val bytes = checkedValue(key) ?: return null
        try {
            CborReader(bytes).run { readValue(Int.MAX_VALUE).also { expectEnd() } }
        } catch (_: WireException) {
            refuse(key, DAMAGED)
        }
    }

    fun write(key: String, value: Any?) = volume.attempt(subject(key)) {
        // What cannot be read may still be wanted, so this throws rather than replace it.
        read(key)
        val name = key.encodeUtf8()
        val record = Buffer().write(MAGIC).writeShort(VERSION).writeInt(name.size).write(name)
        record.write(CborWriter(Int.MAX_VALUE).apply { value(value) }.finish())
        record.write(record.sha256())
        volume.write(fileOf(key)) { writeAll(record) }
    }

    fun delete(key: String) = volume.attempt(subject(key)) { volume.delete(fileOf(key)) }

    /** A record that cannot be read is listed too, as long as its key can be. */
    fun keys(): List<String> = volume.attempt("the list of keys") {
        if (volume.find(folder) == null) emptyList() else files.list(folder).mapNotNull(::keyIn).sorted()
    }

    private fun keyIn(file: Path): String? = try {
        files.read(file) { readHead()?.key }?.takeIf { it.sha256().hex() == file.name }?.utf8()
    } catch (_: IOException) {
        null
    }

    private fun checkedValue(key: String): ByteArray? {
        val file = fileOf(key)
        if (volume.find(file) == null) return null
        val all = files.read(file) { readByteString() }
        val end = (all.size - CHECKSUM_BYTES).coerceAtLeast(0)
        val head = Buffer().write(all).readHead() ?: refuse(key, DAMAGED)
        if (head.version > VERSION) refuse(key, "was saved by a newer version of Dunlin. Update the app")
        val start = HEAD_BYTES + head.key.size
        val whole = start < end && all.substring(0, end).sha256() == all.substring(end)
        if (!whole || head.version != VERSION || head.key != key.encodeUtf8()) refuse(key, DAMAGED)
        return all.substring(start, end).toByteArray()
    }

    private class Head(val version: Int, val key: ByteString)

    private fun BufferedSource.readHead(): Head? {
        if (!request(HEAD_BYTES.toLong()) || readByteString(MAGIC.size.toLong()) != MAGIC) return null
        val version = readShort().toUShort().toInt()
        val size = readInt().toUInt().toLong()
        return if (request(size)) Head(version, readByteString(size)) else null
    }

    private fun fileOf(key: String): Path = folder / key.encodeUtf8().sha256().hex()

    private fun subject(key: String) = "the key \"${key.take(100)}\""

    private fun refuse(key: String, reason: String): Nothing = throw DeviceException(
        DeviceErrorCode.Failed,
        "The value of ${subject(key)} $reason. It has been left as it is.",
    )

    private companion object {
        val MAGIC = "dunlin".encodeUtf8()
        const val VERSION = 1
        const val HEAD_BYTES = 12
        const val CHECKSUM_BYTES = 32
        const val DAMAGED = "is damaged and cannot be read"
    }
}
