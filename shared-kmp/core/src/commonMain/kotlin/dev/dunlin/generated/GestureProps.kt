// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** The gestures of a widget that has them. */
@JvmInline
public value class GestureProps(private val props: Props) {
    /** Whether the app listens to `onTap`. */
    public val hasOnTap: Boolean get() = props.listens(Tag(40))

    /** Whether the app listens to `onLongPress`. */
    public val hasOnLongPress: Boolean get() = props.listens(Tag(41))

    /** Whether the app listens to `onDoubleTap`. */
    public val hasOnDoubleTap: Boolean get() = props.listens(Tag(42))

    /** Whether the app listens to `onSwipe`. */
    public val hasOnSwipe: Boolean get() = props.listens(Tag(43))

    /** Whether the app listens to `onDrag`. */
    public val hasOnDrag: Boolean get() = props.listens(Tag(44))

    /** Whether the app listens to `onPinch`. */
    public val hasOnPinch: Boolean get() = props.listens(Tag(45))

    /** Least milliseconds between samples: 33 for scroll, else 16, unless set. */
    public val throttle: Int? get() = props[46]
}

public object GestureEvents {
    /** A tap or click, or Enter while focused. */
    public val onTap: EventKey<Unit> = EventKey(Tag(40), Scalars.nothing)

    /** A press that was held. */
    public val onLongPress: EventKey<Unit> = EventKey(Tag(41), Scalars.nothing)

    /** Two quick taps. Setting it delays `onTap` until a second tap is ruled out. */
    public val onDoubleTap: EventKey<Unit> = EventKey(Tag(42), Scalars.nothing)

    /** A quick stroke. */
    public val onSwipe: EventKey<Swipe> = EventKey(Tag(43), Swipe)

    /** One finger moved. */
    public val onDrag: EventKey<Drag> = EventKey(Tag(44), Drag, continuous = true)

    /** Two fingers moved together or apart. */
    public val onPinch: EventKey<Pinch> = EventKey(Tag(45), Pinch, continuous = true)
}

internal val gestureSpecs: Map<Int, PropSpec> =
    mapOf(
        40 to PropSpec("onTap", Scalars.boolean),
        41 to PropSpec("onLongPress", Scalars.boolean),
        42 to PropSpec("onDoubleTap", Scalars.boolean),
        43 to PropSpec("onSwipe", Scalars.boolean),
        44 to PropSpec("onDrag", Scalars.boolean),
        45 to PropSpec("onPinch", Scalars.boolean),
        46 to PropSpec("throttle", Scalars.integer),
    )
