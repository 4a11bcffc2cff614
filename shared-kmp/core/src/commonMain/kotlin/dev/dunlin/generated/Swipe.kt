// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.WireType

/** A quick stroke. */
public data class Swipe(
    /** The way the finger went on the glass. */
    public val direction: SwipeDirection,
) {
    public companion object : WireType<Swipe> {
        override fun read(value: Any?): Swipe {
            val fields = Fields(value)
            return Swipe(
                direction = fields.required("direction", SwipeDirection),
            )
        }

        override fun write(value: Swipe): Map<String, Any?> = buildMap {
            put("direction", SwipeDirection.write(value.direction))
        }
    }
}
