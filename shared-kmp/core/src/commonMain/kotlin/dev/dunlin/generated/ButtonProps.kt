// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.ColorValue
import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A button whose children are its label. */
@JvmInline
public value class ButtonProps(private val props: Props) {
    /** The children, joined. */
    public val label: String get() = props[1] ?: ""

    /** How much it stands out. */
    public val variant: ButtonVariant get() = props[2] ?: ButtonVariant.Filled

    /** Shown before the label. */
    public val icon: IconName? get() = props[3]

    /** Its accent, in place of `primary`. */
    public val color: ColorValue? get() = props[4]

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false

    /** Whether the app listens to `onTap`. */
    public val hasOnTap: Boolean get() = props.listens(Tag(40))
}

public object ButtonEvents {
    /** A tap or click, or Enter while focused. */
    public val onTap: EventKey<Unit> = EventKey(Tag(40), Scalars.nothing)
}

internal val buttonSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("label", Scalars.string),
        2 to PropSpec("variant", ButtonVariant),
        3 to PropSpec("icon", IconName),
        4 to PropSpec("color", PropTypes.color),
        47 to PropSpec("disabled", Scalars.boolean),
        40 to PropSpec("onTap", Scalars.boolean),
    )
