// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** Pages that the user swipes through sideways. Only those near the one in view are rendered. */
@JvmInline
public value class CarouselProps(private val props: Props) {
    /** How many items there are. */
    public val count: Int get() = props[1] ?: 0

    /** Whether the app listens to `onRange`. */
    public val hasOnRange: Boolean get() = props.listens(Tag(2))

    /** Whether the app listens to `onPageChange`. */
    public val hasOnPageChange: Boolean get() = props.listens(Tag(3))
}

public object CarouselEvents {
    /** Another page is the one most in view. */
    public val onRange: EventKey<VisibleRange> = EventKey(Tag(2), VisibleRange, continuous = true)

    /** The page in view now has this index. */
    public val onPageChange: EventKey<Int> = EventKey(Tag(3), Scalars.integer)
}

internal val carouselSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("count", Scalars.integer),
        2 to PropSpec("onRange", Scalars.boolean),
        3 to PropSpec("onPageChange", Scalars.boolean),
    )
