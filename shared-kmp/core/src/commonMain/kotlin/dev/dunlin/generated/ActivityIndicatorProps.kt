// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.ColorValue
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** Spins to show that something is under way. */
@JvmInline
public value class ActivityIndicatorProps(private val props: Props) {
    /** In dp. */
    public val size: Double get() = props[1] ?: 36.0

    /** Its colour. */
    public val color: ColorValue get() = props[2] ?: ColorValue.Token(ColorToken.Primary)
}

internal val activityIndicatorSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("size", Scalars.number),
        2 to PropSpec("color", PropTypes.color),
    )
