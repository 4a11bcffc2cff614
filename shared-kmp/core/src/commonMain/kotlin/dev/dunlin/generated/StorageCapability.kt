// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.device.Capability
import dev.dunlin.wire.Fields
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars

/** Files in the app's own folders. Each change is atomic and durable, and makes the folders that it needs. */
public abstract class StorageCapability : Capability("storage") {
    init {
        onCall("list") {
            val fields = Fields(it)
            val result = list(fields.required("path", Scalars.string))
            result.let(ListType(Scalars.string)::write)
        }
        onCall("stat") {
            val fields = Fields(it)
            val result = stat(fields.required("path", Scalars.string))
            result.let(FileInfo::write)
        }
        onCall("read") {
            val fields = Fields(it)
            val result = read(fields.required("path", Scalars.string))
            result.let(Scalars.bytes::write)
        }
        onCall("readText") {
            val fields = Fields(it)
            val result = readText(fields.required("path", Scalars.string))
            result.let(Scalars.string::write)
        }
        onCall("write") {
            val fields = Fields(it)
            val result = write(
                fields.required("path", Scalars.string),
                fields.required("data", Scalars.value),
            )
            result.let(Scalars.string::write)
        }
        onCall("copy") {
            val fields = Fields(it)
            val result = copy(
                fields.required("from", Scalars.string),
                fields.required("to", Scalars.string),
            )
            result.let(Scalars.string::write)
        }
        onCall("move") {
            val fields = Fields(it)
            val result = move(
                fields.required("from", Scalars.string),
                fields.required("to", Scalars.string),
            )
            result.let(Scalars.string::write)
        }
        onCall("delete") {
            val fields = Fields(it)
            delete(fields.required("path", Scalars.string))
        }
    }

    /** The paths of a folder's entries, sorted. */
    protected abstract suspend fun list(path: String): List<String>

    /** Describes a file or a folder. */
    protected abstract suspend fun stat(path: String): FileInfo

    /** A file's bytes. */
    protected abstract suspend fun read(path: String): ByteArray

    /** A file's text: UTF-8, or UTF-16 after a byte-order mark, which is left out. */
    protected abstract suspend fun readText(path: String): String

    /** Replaces a file, and gives its path. */
    protected abstract suspend fun write(path: String, data: Any?): String

    /** Copies a file, in place of any at the destination, and gives that path. */
    protected abstract suspend fun copy(from: String, to: String): String

    /** Moves a folder, or a file in place of any at the destination, and gives that path. */
    protected abstract suspend fun move(from: String, to: String): String

    /** Deletes a file, or a folder with all in it. It is no error if there is none. */
    protected abstract suspend fun delete(path: String)
}
