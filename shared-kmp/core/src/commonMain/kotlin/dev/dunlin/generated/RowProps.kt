// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.props.Space
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** Lays its children out from start to end. */
@JvmInline
public value class RowProps(private val props: Props) {
    /** Space between children. */
    public val gap: Space? get() = props[1]

    /** Places the children across it. */
    public val align: Align get() = props[2] ?: Align.Center

    /** Places the children along its length. */
    public val justify: Justify get() = props[3] ?: Justify.Start

    /** Continues on a new line when it is full. */
    public val wrap: Boolean get() = props[4] ?: false
}

internal val rowSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("gap", PropTypes.space),
        2 to PropSpec("align", Align),
        3 to PropSpec("justify", Justify),
        4 to PropSpec("wrap", Scalars.boolean),
    )
