// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A column or row that scrolls, and keeps the focused field above the keyboard. */
@JvmInline
public value class ScrollProps(private val props: Props) {
    /** Scrolls sideways. */
    public val horizontal: Boolean get() = props[1] ?: false

    /** Shows a scroll bar while it moves. */
    public val showIndicator: Boolean get() = props[2] ?: true

    /** Whether the app listens to `onScroll`. */
    public val hasOnScroll: Boolean get() = props.listens(Tag(49))
}

public object ScrollEvents {
    /** The content moved. */
    public val onScroll: EventKey<ScrollSample> = EventKey(Tag(49), ScrollSample, continuous = true)
}

internal val scrollSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("horizontal", Scalars.boolean),
        2 to PropSpec("showIndicator", Scalars.boolean),
        49 to PropSpec("onScroll", Scalars.boolean),
    )
