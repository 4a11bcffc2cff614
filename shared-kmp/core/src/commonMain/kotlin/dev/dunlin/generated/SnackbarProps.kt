// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A brief message at the foot of the screen, shown for as long as it is rendered. */
@JvmInline
public value class SnackbarProps(private val props: Props) {
    /** Its text. While that is empty nothing is shown. */
    public val message: String? get() = props[1]

    /** The text of its button. */
    public val actionLabel: String? get() = props[2]

    /** Whether the app listens to `onAction`. */
    public val hasOnAction: Boolean get() = props.listens(Tag(3))

    /** Whether the app listens to `onDismiss`. */
    public val hasOnDismiss: Boolean get() = props.listens(Tag(51))
}

public object SnackbarEvents {
    /** Its button was tapped. */
    public val onAction: EventKey<Unit> = EventKey(Tag(3), Scalars.nothing)

    /** Its time is up, or the user swiped it away. */
    public val onDismiss: EventKey<Unit> = EventKey(Tag(51), Scalars.nothing)
}

internal val snackbarSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("message", Scalars.string),
        2 to PropSpec("actionLabel", Scalars.string),
        3 to PropSpec("onAction", Scalars.boolean),
        51 to PropSpec("onDismiss", Scalars.boolean),
    )
