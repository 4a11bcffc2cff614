// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.ListType
import kotlin.jvm.JvmInline

/**
 * A column that keeps its children clear of the system's bars and cut-outs. A screen that has one as a child, or
 * in a Box that is, reaches the edges of the display.
 */
@JvmInline
public value class SafeAreaProps(private val props: Props) {
    /** Which to keep clear of. All unless set. */
    public val edges: List<Edge>? get() = props[1]
}

internal val safeAreaSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("edges", ListType(Edge)),
    )
