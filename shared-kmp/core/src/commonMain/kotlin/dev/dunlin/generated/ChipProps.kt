// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A compact button for a choice, a filter or a suggestion. */
@JvmInline
public value class ChipProps(private val props: Props) {
    /** Its text. */
    public val label: String? get() = props[1]

    /** What it is for. A `filter` has a tick while selected, and an `input` ends in a cross. */
    public val variant: ChipVariant get() = props[2] ?: ChipVariant.Assist

    /** Fills it, to show that it is chosen. */
    public val selected: Boolean get() = props[3] ?: false

    /** Shown before the label. */
    public val icon: IconName? get() = props[4]

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false

    /** Whether the app listens to `onTap`. */
    public val hasOnTap: Boolean get() = props.listens(Tag(40))
}

public object ChipEvents {
    /** A tap or click, or Enter while focused. */
    public val onTap: EventKey<Unit> = EventKey(Tag(40), Scalars.nothing)
}

internal val chipSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("label", Scalars.string),
        2 to PropSpec("variant", ChipVariant),
        3 to PropSpec("selected", Scalars.boolean),
        4 to PropSpec("icon", IconName),
        47 to PropSpec("disabled", Scalars.boolean),
        40 to PropSpec("onTap", Scalars.boolean),
    )
