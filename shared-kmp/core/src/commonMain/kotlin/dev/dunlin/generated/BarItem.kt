// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireType

/** An action in a screen's bar. */
public data class BarItem(
    /** Tells it from the others. */
    public val id: String,
    /** Its text, or with an icon its name for screen readers. */
    public val label: String,
    /** Shown in place of the label. */
    public val icon: IconName? = null,
    /** Dims it and drops its taps. */
    public val disabled: Boolean? = null,
) {
    public companion object : WireType<BarItem> {
        override fun read(value: Any?): BarItem {
            val fields = Fields(value)
            return BarItem(
                id = fields.required("id", Scalars.string),
                label = fields.required("label", Scalars.string),
                icon = fields.optional("icon", IconName),
                disabled = fields.optional("disabled", Scalars.boolean),
            )
        }

        override fun write(value: BarItem): Map<String, Any?> = buildMap {
            put("id", Scalars.string.write(value.id))
            put("label", Scalars.string.write(value.label))
            value.icon?.let { put("icon", IconName.write(it)) }
            value.disabled?.let { put("disabled", Scalars.boolean.write(it)) }
        }
    }
}
