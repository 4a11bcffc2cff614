// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** Wraps a List or a Scroll, which the user can then pull down to refresh. */
@JvmInline
public value class RefreshControlProps(private val props: Props) {
    /** Shows the spinner, and ignores further pulls. */
    public val refreshing: Boolean get() = props[1] ?: false

    /** Whether the app listens to `onRefresh`. */
    public val hasOnRefresh: Boolean get() = props.listens(Tag(2))
}

public object RefreshControlEvents {
    /** The user pulled it far enough, and let go. */
    public val onRefresh: EventKey<Unit> = EventKey(Tag(2), Scalars.nothing)
}

internal val refreshControlSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("refreshing", Scalars.boolean),
        2 to PropSpec("onRefresh", Scalars.boolean),
    )
