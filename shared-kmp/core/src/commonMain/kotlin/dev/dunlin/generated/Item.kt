// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** One of the choices that a widget offers. */
public data class Item(
    /** Tells it from the others, and is the payload of `onSelect`. */
    public val id: String,
    /** Its text. */
    public val label: String,
    /** Shown with the label. */
    public val icon: IconName? = null,
    /** Dims it and drops its taps. */
    public val disabled: Boolean? = null,
) {
    public companion object : WireType<Item> {
        override fun read(value: Any?): Item {
            val fields = Fields(value)
            return Item(
                id = fields.required("id", Scalars.string),
                label = fields.required("label", Scalars.string),
                icon = fields.optional("icon", IconName),
                disabled = fields.optional("disabled", Scalars.boolean),
            )
        }

        override fun write(value: Item): Map<String, Any?> = buildMap {
            put("id", Scalars.string.write(value.id))
            put("label", Scalars.string.write(value.label))
            value.icon?.let { put("icon", IconName.write(it)) }
            value.disabled?.let { put("disabled", Scalars.boolean.write(it)) }
        }
    }
}
