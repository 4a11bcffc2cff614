// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.ColorValue
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** Shows how much of something is done. */
@JvmInline
public value class ProgressBarProps(private val props: Props) {
    /** From 0 to 1. Without it the bar keeps moving. */
    public val progress: Double? get() = props[1]

    /** Its colour. */
    public val color: ColorValue get() = props[2] ?: ColorValue.Token(ColorToken.Primary)
}

internal val progressBarSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("progress", Scalars.number),
        2 to PropSpec("color", PropTypes.color),
    )
