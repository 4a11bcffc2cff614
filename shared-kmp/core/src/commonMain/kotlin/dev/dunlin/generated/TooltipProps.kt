// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** Wraps a widget, and explains it on a long press or under the pointer. */
@JvmInline
public value class TooltipProps(private val props: Props) {
    /** What it says. */
    public val text: String? get() = props[1]

    /** Its side, if there is room. */
    public val position: TooltipPosition get() = props[2] ?: TooltipPosition.Top
}

internal val tooltipSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("text", Scalars.string),
        2 to PropSpec("position", TooltipPosition),
    )
