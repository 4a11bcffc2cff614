// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** One sample of a drag. */
public data class Drag(
    /** Where this sample lies in its gesture. */
    public val phase: Phase,
    /** Distance towards the end side since the drag began, in dp. */
    public val dx: Double,
    /** Distance downwards since the drag began, in dp. */
    public val dy: Double,
) {
    public companion object : WireType<Drag> {
        override fun read(value: Any?): Drag {
            val fields = Fields(value)
            return Drag(
                phase = fields.required("phase", Phase),
                dx = fields.required("dx", Scalars.number),
                dy = fields.required("dy", Scalars.number),
            )
        }

        override fun write(value: Drag): Map<String, Any?> = buildMap {
            put("phase", Phase.write(value.phase))
            put("dx", Scalars.number.write(value.dx))
            put("dy", Scalars.number.write(value.dy))
        }
    }
}
