// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.AssetTypes
import dev.dunlin.props.ColorValue
import dev.dunlin.props.FontValue
import dev.dunlin.props.Measure
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.props.TextSize
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** Shows its children, which are strings and numbers. */
@JvmInline
public value class TextProps(private val props: Props) {
    /** The children, joined. */
    public val text: String get() = props[1] ?: ""

    /** Follows the user's font scale. */
    public val size: TextSize get() = props[2] ?: Measure.Token(TextToken.Base)

    /** The colour for content on its surface, unless set. */
    public val color: ColorValue? get() = props[3]

    /** How heavy. */
    public val fontWeight: FontWeight get() = props[4] ?: FontWeight.Regular

    /** Slants it. */
    public val italic: Boolean get() = props[5] ?: false

    /** An imported font, or a family: "sans", "serif" or "monospace". */
    public val font: FontValue? get() = props[6]

    /** Places each line. */
    public val textAlign: TextAlign get() = props[7] ?: TextAlign.Start

    /** From one baseline to the next, in the unit of `size`. */
    public val lineHeight: Double? get() = props[8]

    /** Ends with an ellipsis after this many lines. */
    public val maxLines: Int? get() = props[9]

    /** Lets the user select and copy it. */
    public val selectable: Boolean get() = props[10] ?: false
}

internal val textSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("text", Scalars.string),
        2 to PropSpec("size", PropTypes.textSize),
        3 to PropSpec("color", PropTypes.color),
        4 to PropSpec("fontWeight", FontWeight),
        5 to PropSpec("italic", Scalars.boolean),
        6 to PropSpec("font", AssetTypes.font),
        7 to PropSpec("textAlign", TextAlign),
        8 to PropSpec("lineHeight", Scalars.number),
        9 to PropSpec("maxLines", Scalars.integer),
        10 to PropSpec("selectable", Scalars.boolean),
    )
