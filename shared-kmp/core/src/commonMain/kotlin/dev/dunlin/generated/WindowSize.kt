// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** A size in dp. */
public data class WindowSize(
    /** Across. */
    public val width: Double,
    /** Down. */
    public val height: Double,
) {
    public companion object : WireType<WindowSize> {
        override fun read(value: Any?): WindowSize {
            val fields = Fields(value)
            return WindowSize(
                width = fields.required("width", Scalars.number),
                height = fields.required("height", Scalars.number),
            )
        }

        override fun write(value: WindowSize): Map<String, Any?> = buildMap {
            put("width", Scalars.number.write(value.width))
            put("height", Scalars.number.write(value.height))
        }
    }
}
