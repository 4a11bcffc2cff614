// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** A distance from each edge, in dp. */
public data class Sides(
    /** From the top. */
    public val top: Double,
    /** From the bottom. */
    public val bottom: Double,
    /** From the side where lines of text begin. */
    public val start: Double,
    /** From the other side. */
    public val end: Double,
) {
    public companion object : WireType<Sides> {
        override fun read(value: Any?): Sides {
            val fields = Fields(value)
            return Sides(
                top = fields.required("top", Scalars.number),
                bottom = fields.required("bottom", Scalars.number),
                start = fields.required("start", Scalars.number),
                end = fields.required("end", Scalars.number),
            )
        }

        override fun write(value: Sides): Map<String, Any?> = buildMap {
            put("top", Scalars.number.write(value.top))
            put("bottom", Scalars.number.write(value.bottom))
            put("start", Scalars.number.write(value.start))
            put("end", Scalars.number.write(value.end))
        }
    }
}
