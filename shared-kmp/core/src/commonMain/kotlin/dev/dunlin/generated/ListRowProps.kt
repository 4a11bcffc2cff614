// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** One rendered item of a List or a Carousel: a column. */
@JvmInline
public value class ListRowProps(private val props: Props) {
    /** The item's place in the data. */
    public val index: Int? get() = props[1]

    /** The item's key. */
    public val itemKey: Any? get() = props[2]

    /** Whether the app listens to `onTap`. */
    public val hasOnTap: Boolean get() = props.listens(Tag(40))
}

public object ListRowEvents {
    /** A tap or click, or Enter while focused. */
    public val onTap: EventKey<Unit> = EventKey(Tag(40), Scalars.nothing)
}

internal val listRowSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("index", Scalars.integer),
        2 to PropSpec("itemKey", Scalars.value),
        40 to PropSpec("onTap", Scalars.boolean),
    )
