// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A dialog that picks a time of day. */
@JvmInline
public value class TimePickerProps(private val props: Props) {
    /** What it opens at, as in "18:45". No time zone shifts it. */
    public val value: String? get() = props[1]

    /** Whether the app listens to `onSelect`. */
    public val hasOnSelect: Boolean get() = props.listens(Tag(2))

    /** The text of the button that raises `onSelect`. */
    public val confirmLabel: String get() = props[3] ?: "OK"

    /** The text of the button that raises `onDismiss`. */
    public val cancelLabel: String get() = props[4] ?: "Cancel"

    /** Shows it, until the app sets this back. */
    public val visible: Boolean get() = props[50] ?: false

    /** Whether the app listens to `onDismiss`. */
    public val hasOnDismiss: Boolean get() = props.listens(Tag(51))
}

public object TimePickerEvents {
    /** The user confirmed this value. */
    public val onSelect: EventKey<String> = EventKey(Tag(2), Scalars.string)

    /** The user asked to close it with no choice made, as by Back or a tap outside it. */
    public val onDismiss: EventKey<Unit> = EventKey(Tag(51), Scalars.nothing)
}

internal val timePickerSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("value", Scalars.string),
        2 to PropSpec("onSelect", Scalars.boolean),
        3 to PropSpec("confirmLabel", Scalars.string),
        4 to PropSpec("cancelLabel", Scalars.string),
        50 to PropSpec("visible", Scalars.boolean),
        51 to PropSpec("onDismiss", Scalars.boolean),
    )
