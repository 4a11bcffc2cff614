// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** One sample of a scroll. */
public data class ScrollSample(
    /** Where this sample lies in its gesture. */
    public val phase: Phase,
    /** Distance from the start of the content, in dp. A list estimates it. */
    public val offset: Double,
) {
    public companion object : WireType<ScrollSample> {
        override fun read(value: Any?): ScrollSample {
            val fields = Fields(value)
            return ScrollSample(
                phase = fields.required("phase", Phase),
                offset = fields.required("offset", Scalars.number),
            )
        }

        override fun write(value: ScrollSample): Map<String, Any?> = buildMap {
            put("phase", Phase.write(value.phase))
            put("offset", Scalars.number.write(value.offset))
        }
    }
}
