// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.props.Space
import kotlin.jvm.JvmInline

/** Lays its children out from top to bottom. */
@JvmInline
public value class ColumnProps(private val props: Props) {
    /** Space between children. */
    public val gap: Space? get() = props[1]

    /** Places the children across it. */
    public val align: Align get() = props[2] ?: Align.Stretch

    /** Places the children along its length. */
    public val justify: Justify get() = props[3] ?: Justify.Start
}

internal val columnSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("gap", PropTypes.space),
        2 to PropSpec("align", Align),
        3 to PropSpec("justify", Justify),
    )
