// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EditKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** Picks a number from a range. */
@JvmInline
public value class SliderProps(private val props: Props) {
    /** Where its thumb is. Without it the control keeps its own. */
    public val value: Double? get() = props[1]

    /** The value at its start. */
    public val min: Double get() = props[2] ?: 0.0

    /** The value at its end. */
    public val max: Double get() = props[3] ?: 1.0

    /** It stops only at whole steps from `min`, and at `max`. */
    public val step: Double? get() = props[4]

    /** Whether the app listens to `onChange`. */
    public val hasOnChange: Boolean get() = props.listens(Tag(5))

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false

    /** How many edits the runtime had seen when it last spoke. */
    public val edits: Int get() = props[48] ?: 0
}

public object SliderEvents {
    /** The user moved it. */
    public val onChange: EditKey<Double> = EditKey(Tag(5), Scalars.number, value = Tag(1), edits = Tag(48))
}

internal val sliderSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("value", Scalars.number),
        2 to PropSpec("min", Scalars.number),
        3 to PropSpec("max", Scalars.number),
        4 to PropSpec("step", Scalars.number),
        5 to PropSpec("onChange", Scalars.boolean),
        47 to PropSpec("disabled", Scalars.boolean),
        48 to PropSpec("edits", Scalars.integer),
    )
