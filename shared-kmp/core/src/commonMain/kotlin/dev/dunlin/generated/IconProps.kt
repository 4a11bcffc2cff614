// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.ColorValue
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** A Material icon, or an SF Symbol on iOS. */
@JvmInline
public value class IconProps(private val props: Props) {
    /** Which icon. */
    public val name: IconName? get() = props[1]

    /** In dp. */
    public val size: Double get() = props[2] ?: 24.0

    /** The colour for content on its surface, unless set. */
    public val color: ColorValue? get() = props[3]
}

internal val iconSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("name", IconName),
        2 to PropSpec("size", Scalars.number),
        3 to PropSpec("color", PropTypes.color),
    )
