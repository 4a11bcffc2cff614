// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.ColorValue
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** Puts a count or a dot at the top end corner of its children. */
@JvmInline
public value class BadgeProps(private val props: Props) {
    /** Shown as 99+ above 99. Without it the badge is a dot, and 0 hides it. */
    public val count: Int? get() = props[1]

    /** Fills the badge. */
    public val color: ColorValue get() = props[2] ?: ColorValue.Token(ColorToken.Error)
}

internal val badgeSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("count", Scalars.integer),
        2 to PropSpec("color", PropTypes.color),
    )
