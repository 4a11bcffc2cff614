// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** One sample of a pinch. */
public data class Pinch(
    /** Where this sample lies in its gesture. */
    public val phase: Phase,
    /** The fingers' distance over what it was when the pinch began. */
    public val scale: Double,
) {
    public companion object : WireType<Pinch> {
        override fun read(value: Any?): Pinch {
            val fields = Fields(value)
            return Pinch(
                phase = fields.required("phase", Phase),
                scale = fields.required("scale", Scalars.number),
            )
        }

        override fun write(value: Pinch): Map<String, Any?> = buildMap {
            put("phase", Phase.write(value.phase))
            put("scale", Scalars.number.write(value.scale))
        }
    }
}
