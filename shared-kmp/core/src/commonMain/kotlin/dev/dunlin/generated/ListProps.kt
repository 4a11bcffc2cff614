// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.props.Space
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A scrolling list or grid that renders only the rows near those in view. */
@JvmInline
public value class ListProps(private val props: Props) {
    /** How many items there are. */
    public val count: Int get() = props[1] ?: 0

    /** Items side by side. */
    public val columns: Int get() = props[2] ?: 1

    /** Scrolls sideways. */
    public val horizontal: Boolean get() = props[3] ?: false

    /** Draws a divider between rows. */
    public val separator: Boolean get() = props[4] ?: false

    /** Space between rows and between columns. */
    public val gap: Space? get() = props[5]

    /** Whether the app listens to `onRange`. */
    public val hasOnRange: Boolean get() = props.listens(Tag(6))

    /** Whether the app listens to `onSelect`. */
    public val hasOnSelect: Boolean get() = props.listens(Tag(7))

    /** Whether the app listens to `onEndReached`. */
    public val hasOnEndReached: Boolean get() = props.listens(Tag(8))

    /** Whether the app listens to `onScroll`. */
    public val hasOnScroll: Boolean get() = props.listens(Tag(49))

    /** Least milliseconds between samples: 33 for scroll, else 16, unless set. */
    public val throttle: Int? get() = props[46]
}

public object ListEvents {
    /** Other items came into view. */
    public val onRange: EventKey<VisibleRange> = EventKey(Tag(6), VisibleRange, continuous = true)

    /** A row was tapped; the payload is its item. */
    public val onSelect: EventKey<Any?> = EventKey(Tag(7), Scalars.value)

    /** The last items are near. It comes once, until the data's length changes. */
    public val onEndReached: EventKey<Unit> = EventKey(Tag(8), Scalars.nothing)

    /** The content moved. */
    public val onScroll: EventKey<ScrollSample> = EventKey(Tag(49), ScrollSample, continuous = true)
}

internal val listSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("count", Scalars.integer),
        2 to PropSpec("columns", Scalars.integer),
        3 to PropSpec("horizontal", Scalars.boolean),
        4 to PropSpec("separator", Scalars.boolean),
        5 to PropSpec("gap", PropTypes.space),
        6 to PropSpec("onRange", Scalars.boolean),
        7 to PropSpec("onSelect", Scalars.boolean),
        8 to PropSpec("onEndReached", Scalars.boolean),
        49 to PropSpec("onScroll", Scalars.boolean),
        46 to PropSpec("throttle", Scalars.integer),
    )
