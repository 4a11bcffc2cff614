// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** A column that answers a press with the platform's feedback. */
@JvmInline
public value class PressableProps(private val props: Props) {
    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false
}

internal val pressableSpecs: Map<Int, PropSpec> =
    mapOf(
        47 to PropSpec("disabled", Scalars.boolean),
    )
