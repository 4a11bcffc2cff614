// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** A column on a surface of its own. */
@JvmInline
public value class CardProps(private val props: Props) {
    /** How it stands out. */
    public val variant: CardVariant get() = props[1] ?: CardVariant.Elevated

    /** The depth of its shadow, in dp. */
    public val elevation: Double? get() = props[2]
}

internal val cardSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("variant", CardVariant),
        2 to PropSpec("elevation", Scalars.number),
    )
