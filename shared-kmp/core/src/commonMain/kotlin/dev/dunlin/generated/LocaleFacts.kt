// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** The habits of a locale. */
public data class LocaleFacts(
    /** Such as `latn`. */
    public val numberingSystem: String,
    /** Such as `gregory`. */
    public val calendar: String,
    /** `h11`, `h12`, `h23` or `h24`. */
    public val hourCycle: String,
    /** Its plural categories for counting. */
    public val cardinals: List<String>,
    /** Its plural categories for ranking. */
    public val ordinals: List<String>,
) {
    public companion object : WireType<LocaleFacts> {
        override fun read(value: Any?): LocaleFacts {
            val fields = Fields(value)
            return LocaleFacts(
                numberingSystem = fields.required("numberingSystem", Scalars.string),
                calendar = fields.required("calendar", Scalars.string),
                hourCycle = fields.required("hourCycle", Scalars.string),
                cardinals = fields.required("cardinals", ListType(Scalars.string)),
                ordinals = fields.required("ordinals", ListType(Scalars.string)),
            )
        }

        override fun write(value: LocaleFacts): Map<String, Any?> = buildMap {
            put("numberingSystem", Scalars.string.write(value.numberingSystem))
            put("calendar", Scalars.string.write(value.calendar))
            put("hourCycle", Scalars.string.write(value.hourCycle))
            put("cardinals", ListType(Scalars.string).write(value.cardinals))
            put("ordinals", ListType(Scalars.string).write(value.ordinals))
        }
    }
}
