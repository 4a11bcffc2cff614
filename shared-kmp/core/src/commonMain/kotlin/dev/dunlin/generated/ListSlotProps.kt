// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import kotlin.jvm.JvmInline

/** The header, footer or empty view of a List: a column. */
@JvmInline
public value class ListSlotProps(private val props: Props) {
    /** Which of them. */
    public val slot: Slot? get() = props[1]
}

internal val listSlotSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("slot", Slot),
    )
