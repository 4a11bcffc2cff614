package dev.dunlin.props

import dev.dunlin.wire.Tag
import dev.dunlin.wire.WireType

/** An event of a widget, whose payload is a [T]. The generated objects, such as `ButtonEvents`, hold them all. */
public class EventKey<T> internal constructor(
    internal val tag: Tag,
    internal val payload: WireType<T>,
    internal val continuous: Boolean = false,
)

/** An event by which the user edits a control's value, which is a [T]. */
public class EditKey<T : Any> internal constructor(
    internal val tag: Tag,
    internal val payload: WireType<T>,
    internal val value: Tag,
    internal val edits: Tag,
)
