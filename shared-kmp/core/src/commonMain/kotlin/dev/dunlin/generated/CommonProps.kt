// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.Animation
import dev.dunlin.props.ColorValue
import dev.dunlin.props.Insets
import dev.dunlin.props.Length
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.props.Radius
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** The props that are on all widgets. */
@JvmInline
public value class CommonProps(private val props: Props) {
    /** Names it in addresses, commands and tests. */
    public val id: String? get() = props[64]

    /** Space inside the edges: for all sides, for an axis or for one side. */
    public val padding: Insets? get() = props[65]

    /** A size in dp, or "fill" for all that is on offer. */
    public val width: Length? get() = props[66]

    /** A size in dp, or "fill" for all that is on offer. */
    public val height: Length? get() = props[67]

    /** In dp. */
    public val minWidth: Double? get() = props[68]

    /** In dp. */
    public val maxWidth: Double? get() = props[69]

    /** In dp. */
    public val minHeight: Double? get() = props[70]

    /** In dp. */
    public val maxHeight: Double? get() = props[71]

    /** Its share of the space left over in a Column or Row. */
    public val weight: Double? get() = props[72]

    /** Fills it, padding included. */
    public val background: ColorValue? get() = props[73]

    /** Rounds its background and border, and clips its content. */
    public val cornerRadius: Radius? get() = props[74]

    /** The `border` token unless set. */
    public val borderColor: ColorValue? get() = props[75]

    /** In dp; 1 if only a colour is set. */
    public val borderWidth: Double? get() = props[76]

    /** From 0 to 1. */
    public val opacity: Double get() = props[77] ?: 1.0

    /** Moves it without moving its neighbours. */
    public val offset: Offset? get() = props[78]

    /** Animates changes to the props above: `true` for 250 ms, or `{ durationMs }`. */
    public val animate: Animation? get() = props[79]

    /** What a screen reader calls it. */
    public val accessibilityLabel: String? get() = props[80]

    /** What a screen reader says will happen on activating it. */
    public val accessibilityHint: String? get() = props[81]

    /** What a screen reader says it is. */
    public val accessibilityRole: AccessibilityRole? get() = props[82]

    /** Hides it and its children from screen readers. */
    public val accessibilityHidden: Boolean get() = props[83] ?: false
}

internal val commonSpecs: Map<Int, PropSpec> =
    mapOf(
        64 to PropSpec("id", Scalars.id),
        65 to PropSpec("padding", PropTypes.insets),
        66 to PropSpec("width", PropTypes.length),
        67 to PropSpec("height", PropTypes.length),
        68 to PropSpec("minWidth", Scalars.number),
        69 to PropSpec("maxWidth", Scalars.number),
        70 to PropSpec("minHeight", Scalars.number),
        71 to PropSpec("maxHeight", Scalars.number),
        72 to PropSpec("weight", Scalars.number),
        73 to PropSpec("background", PropTypes.color),
        74 to PropSpec("cornerRadius", PropTypes.radius),
        75 to PropSpec("borderColor", PropTypes.color),
        76 to PropSpec("borderWidth", Scalars.number),
        77 to PropSpec("opacity", Scalars.number),
        78 to PropSpec("offset", Offset),
        79 to PropSpec("animate", PropTypes.animation),
        80 to PropSpec("accessibilityLabel", Scalars.string),
        81 to PropSpec("accessibilityHint", Scalars.string),
        82 to PropSpec("accessibilityRole", AccessibilityRole),
        83 to PropSpec("accessibilityHidden", Scalars.boolean),
    )
