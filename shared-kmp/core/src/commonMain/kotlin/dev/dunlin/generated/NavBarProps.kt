// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EditKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A bar of destinations, for the foot of a screen. */
@JvmInline
public value class NavBarProps(private val props: Props) {
    /** The choices, in order. */
    public val items: List<Item>? get() = props[1]

    /** The id of the chosen item. Without it the control keeps its own. */
    public val active: String? get() = props[2]

    /** Whether the app listens to `onSelect`. */
    public val hasOnSelect: Boolean get() = props.listens(Tag(3))

    /** How many edits the runtime had seen when it last spoke. */
    public val edits: Int get() = props[48] ?: 0
}

public object NavBarEvents {
    /** The user tapped the item with this id. */
    public val onSelect: EditKey<String> = EditKey(Tag(3), Scalars.string, value = Tag(2), edits = Tag(48))
}

internal val navBarSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("items", ListType(Item)),
        2 to PropSpec("active", Scalars.string),
        3 to PropSpec("onSelect", Scalars.boolean),
        48 to PropSpec("edits", Scalars.integer),
    )
