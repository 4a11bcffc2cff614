// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** The items of a list that are in view. */
public data class VisibleRange(
    /** The index of the first. */
    public val first: Int,
    /** The index of the last. */
    public val last: Int,
) {
    public companion object : WireType<VisibleRange> {
        override fun read(value: Any?): VisibleRange {
            val fields = Fields(value)
            return VisibleRange(
                first = fields.required("first", Scalars.integer),
                last = fields.required("last", Scalars.integer),
            )
        }

        override fun write(value: VisibleRange): Map<String, Any?> = buildMap {
            put("first", Scalars.integer.write(value.first))
            put("last", Scalars.integer.write(value.last))
        }
    }
}
