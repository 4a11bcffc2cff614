// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** A distance in dp. */
public data class Offset(
    /** Towards the end side. */
    public val x: Double? = null,
    /** Downwards. */
    public val y: Double? = null,
) {
    public companion object : WireType<Offset> {
        override fun read(value: Any?): Offset {
            val fields = Fields(value)
            return Offset(
                x = fields.optional("x", Scalars.number),
                y = fields.optional("y", Scalars.number),
            )
        }

        override fun write(value: Offset): Map<String, Any?> = buildMap {
            value.x?.let { put("x", Scalars.number.write(it)) }
            value.y?.let { put("y", Scalars.number.write(it)) }
        }
    }
}
