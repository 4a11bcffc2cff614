// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EditKey
import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** One of several choices that exclude each other. */
@JvmInline
public value class RadioProps(private val props: Props) {
    /** Whether it is the chosen one. Without it the control keeps its own state. */
    public val selected: Boolean? get() = props[1]

    /** Text beside it, which can be tapped too. */
    public val label: String? get() = props[2]

    /** Choosing it clears the others of this group on its screen. */
    public val group: String? get() = props[3]

    /** Whether the app listens to `onSelect`. */
    public val hasOnSelect: Boolean get() = props.listens(Tag(4))

    /** Whether the app listens to `onMark`. */
    public val hasOnMark: Boolean get() = props.listens(Tag(5))

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false

    /** How many edits the runtime had seen when it last spoke. */
    public val edits: Int get() = props[48] ?: 0
}

public object RadioEvents {
    /** The user chose it; the payload is its `id` as text, or else its label. */
    public val onSelect: EventKey<String> = EventKey(Tag(4), Scalars.string)

    /** It was chosen, or another of its group was. */
    public val onMark: EditKey<Boolean> = EditKey(Tag(5), Scalars.boolean, value = Tag(1), edits = Tag(48))
}

internal val radioSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("selected", Scalars.boolean),
        2 to PropSpec("label", Scalars.string),
        3 to PropSpec("group", Scalars.string),
        4 to PropSpec("onSelect", Scalars.boolean),
        5 to PropSpec("onMark", Scalars.boolean),
        47 to PropSpec("disabled", Scalars.boolean),
        48 to PropSpec("edits", Scalars.integer),
    )
