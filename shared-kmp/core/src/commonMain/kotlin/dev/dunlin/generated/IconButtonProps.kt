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

/** A button that shows only an icon. */
@JvmInline
public value class IconButtonProps(private val props: Props) {
    /** Which icon. Screen readers say this name unless it has a label. */
    public val name: IconName? get() = props[1]

    /** The same as `name`, over which it wins. */
    public val icon: IconName? get() = props[2]

    /** Of the icon, in dp. */
    public val size: Double get() = props[3] ?: 24.0

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false

    /** Whether the app listens to `onTap`. */
    public val hasOnTap: Boolean get() = props.listens(Tag(40))

    /** Of the icon. The colour for content on its surface, unless set. */
    public val color: ColorValue? get() = props[4]
}

public object IconButtonEvents {
    /** A tap or click, or Enter while focused. */
    public val onTap: EventKey<Unit> = EventKey(Tag(40), Scalars.nothing)
}

internal val iconButtonSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("name", IconName),
        2 to PropSpec("icon", IconName),
        3 to PropSpec("size", Scalars.number),
        47 to PropSpec("disabled", Scalars.boolean),
        40 to PropSpec("onTap", Scalars.boolean),
        4 to PropSpec("color", PropTypes.color),
    )
