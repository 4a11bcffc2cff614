// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.ColorValue
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import kotlin.jvm.JvmInline

/** A thin line across its Column, or down its Row. */
@JvmInline
public value class DividerProps(private val props: Props) {
    /** The line's colour. */
    public val color: ColorValue get() = props[1] ?: ColorValue.Token(ColorToken.Border)
}

internal val dividerSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("color", PropTypes.color),
    )
