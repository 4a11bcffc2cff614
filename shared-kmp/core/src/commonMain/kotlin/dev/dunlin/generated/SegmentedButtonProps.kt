// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EditKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A row of joined buttons, of which one is chosen. */
@JvmInline
public value class SegmentedButtonProps(private val props: Props) {
    /** The choices, in order. */
    public val segments: List<Item>? get() = props[1]

    /** The id of the chosen segment. Without it the control keeps its own. */
    public val selected: String? get() = props[2]

    /** Whether the app listens to `onSelect`. */
    public val hasOnSelect: Boolean get() = props.listens(Tag(3))

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false

    /** How many edits the runtime had seen when it last spoke. */
    public val edits: Int get() = props[48] ?: 0
}

public object SegmentedButtonEvents {
    /** The user tapped the segment with this id. */
    public val onSelect: EditKey<String> = EditKey(Tag(3), Scalars.string, value = Tag(2), edits = Tag(48))
}

internal val segmentedButtonSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("segments", ListType(Item)),
        2 to PropSpec("selected", Scalars.string),
        3 to PropSpec("onSelect", Scalars.boolean),
        47 to PropSpec("disabled", Scalars.boolean),
        48 to PropSpec("edits", Scalars.integer),
    )
