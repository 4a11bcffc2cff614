// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EditKey
import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A field for a query, with a button that clears it. */
@JvmInline
public value class SearchBarProps(private val props: Props) {
    /** Its text. Without it the field keeps its own. */
    public val value: String? get() = props[1]

    /** Shown while it is empty. */
    public val placeholder: String? get() = props[2]

    /** Whether the app listens to `onChange`. */
    public val hasOnChange: Boolean get() = props.listens(Tag(3))

    /** Whether the app listens to `onSubmit`. */
    public val hasOnSubmit: Boolean get() = props.listens(Tag(4))

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false

    /** How many edits the runtime had seen when it last spoke. */
    public val edits: Int get() = props[48] ?: 0
}

public object SearchBarEvents {
    /** The user edited it. */
    public val onChange: EditKey<String> = EditKey(Tag(3), Scalars.string, value = Tag(1), edits = Tag(48))

    /** The search key was pressed; the payload is the text. */
    public val onSubmit: EventKey<String> = EventKey(Tag(4), Scalars.string)
}

internal val searchBarSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("value", Scalars.string),
        2 to PropSpec("placeholder", Scalars.string),
        3 to PropSpec("onChange", Scalars.boolean),
        4 to PropSpec("onSubmit", Scalars.boolean),
        47 to PropSpec("disabled", Scalars.boolean),
        48 to PropSpec("edits", Scalars.integer),
    )
