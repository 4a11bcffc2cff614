// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EditKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A Toggle whose event is `onToggle`. */
@JvmInline
public value class SwitchProps(private val props: Props) {
    /** Whether it is on. Without it the control keeps its own state. */
    public val value: Boolean? get() = props[1]

    /** Text beside it, which can be tapped too. */
    public val label: String? get() = props[2]

    /** Whether the app listens to `onToggle`. */
    public val hasOnToggle: Boolean get() = props.listens(Tag(3))

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false

    /** How many edits the runtime had seen when it last spoke. */
    public val edits: Int get() = props[48] ?: 0
}

public object SwitchEvents {
    /** The user switched it. */
    public val onToggle: EditKey<Boolean> = EditKey(Tag(3), Scalars.boolean, value = Tag(1), edits = Tag(48))
}

internal val switchSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("value", Scalars.boolean),
        2 to PropSpec("label", Scalars.string),
        3 to PropSpec("onToggle", Scalars.boolean),
        47 to PropSpec("disabled", Scalars.boolean),
        48 to PropSpec("edits", Scalars.integer),
    )
