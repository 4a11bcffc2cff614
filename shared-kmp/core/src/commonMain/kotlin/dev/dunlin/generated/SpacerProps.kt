// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.props.Space
import kotlin.jvm.JvmInline

/** Empty space in a Column or Row. */
@JvmInline
public value class SpacerProps(private val props: Props) {
    /** Its length. Without one it takes the space left over. */
    public val size: Space? get() = props[1]
}

internal val spacerSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("size", PropTypes.space),
    )
