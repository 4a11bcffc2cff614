// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import kotlin.jvm.JvmInline

/** Lays its children over each other, the last on top. */
@JvmInline
public value class BoxProps(private val props: Props) {
    /** Places the children. */
    public val align: BoxAlign get() = props[1] ?: BoxAlign.TopStart
}

internal val boxSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("align", BoxAlign),
    )
