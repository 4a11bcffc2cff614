// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** Wraps a widget, a tap on which opens a list of choices. */
@JvmInline
public value class MenuProps(private val props: Props) {
    /** The choices, in order. */
    public val items: List<Item>? get() = props[1]

    /** Whether the app listens to `onSelect`. */
    public val hasOnSelect: Boolean get() = props.listens(Tag(2))

    /** Shows it, until the app sets this back. */
    public val visible: Boolean get() = props[50] ?: false

    /** Whether the app listens to `onDismiss`. */
    public val hasOnDismiss: Boolean get() = props.listens(Tag(51))

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false
}

public object MenuEvents {
    /** The user chose the item with this id. */
    public val onSelect: EventKey<String> = EventKey(Tag(2), Scalars.string)

    /** The user asked to close it with no choice made, as by Back or a tap outside it. */
    public val onDismiss: EventKey<Unit> = EventKey(Tag(51), Scalars.nothing)
}

internal val menuSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("items", ListType(Item)),
        2 to PropSpec("onSelect", Scalars.boolean),
        50 to PropSpec("visible", Scalars.boolean),
        51 to PropSpec("onDismiss", Scalars.boolean),
        47 to PropSpec("disabled", Scalars.boolean),
    )
