// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A column on a sheet that rises from the foot of the screen. */
@JvmInline
public value class BottomSheetProps(private val props: Props) {
    /** Shows a handle at its top. */
    public val dragIndicator: Boolean get() = props[1] ?: true

    /** Shows it, until the app sets this back. */
    public val visible: Boolean get() = props[50] ?: false

    /** Whether the app listens to `onDismiss`. */
    public val hasOnDismiss: Boolean get() = props.listens(Tag(51))
}

public object BottomSheetEvents {
    /** The user asked to close it with no choice made, as by Back or a tap outside it. */
    public val onDismiss: EventKey<Unit> = EventKey(Tag(51), Scalars.nothing)
}

internal val bottomSheetSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("dragIndicator", Scalars.boolean),
        50 to PropSpec("visible", Scalars.boolean),
        51 to PropSpec("onDismiss", Scalars.boolean),
    )
