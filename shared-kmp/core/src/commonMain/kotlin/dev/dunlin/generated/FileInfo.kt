// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** A file or a folder. */
public data class FileInfo(
    /** The last segment of its path. */
    public val name: String,
    /** A path below one of the app's folders. */
    public val path: String,
    /** In bytes; 0 for a folder. */
    public val size: Double,
    /** When it was last written. */
    public val modifiedAt: kotlin.time.Instant,
    /** Whether it is a folder. */
    public val isDirectory: Boolean,
) {
    public companion object : WireType<FileInfo> {
        override fun read(value: Any?): FileInfo {
            val fields = Fields(value)
            return FileInfo(
                name = fields.required("name", Scalars.string),
                path = fields.required("path", Scalars.string),
                size = fields.required("size", Scalars.number),
                modifiedAt = fields.required("modifiedAt", Scalars.date),
                isDirectory = fields.required("isDirectory", Scalars.boolean),
            )
        }

        override fun write(value: FileInfo): Map<String, Any?> = buildMap {
            put("name", Scalars.string.write(value.name))
            put("path", Scalars.string.write(value.path))
            put("size", Scalars.number.write(value.size))
            put("modifiedAt", Scalars.date.write(value.modifiedAt))
            put("isDirectory", Scalars.boolean.write(value.isDirectory))
        }
    }
}
