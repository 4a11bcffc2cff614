// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.AssetTypes
import dev.dunlin.props.EventKey
import dev.dunlin.props.ImageSource
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A picture. It has its own size unless given one, and keeps its proportions if only one side is set. */
@JvmInline
public value class ImageProps(private val props: Props) {
    /** An imported image, a path in the app's folders, or an http or https URL. */
    public val src: ImageSource? get() = props[1]

    /** How it fits a box of another shape. */
    public val resizeMode: ResizeMode get() = props[2] ?: ResizeMode.Cover

    /** Whether the app listens to `onLoad`. */
    public val hasOnLoad: Boolean get() = props.listens(Tag(3))

    /** Whether the app listens to `onError`. */
    public val hasOnError: Boolean get() = props.listens(Tag(4))
}

public object ImageEvents {
    /** It has been loaded. It comes once for each `src`. */
    public val onLoad: EventKey<Unit> = EventKey(Tag(3), Scalars.nothing)

    /** It could not be loaded; the payload says why. */
    public val onError: EventKey<String> = EventKey(Tag(4), Scalars.string)
}

internal val imageSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("src", AssetTypes.image),
        2 to PropSpec("resizeMode", ResizeMode),
        3 to PropSpec("onLoad", Scalars.boolean),
        4 to PropSpec("onError", Scalars.boolean),
    )
