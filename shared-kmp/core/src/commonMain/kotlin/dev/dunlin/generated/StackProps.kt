// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import kotlin.jvm.JvmInline

/** Holds Screens from the root up, and shows the last. */
@JvmInline
public value class StackProps(private val props: Props) {
    /** Its name in the registry. */
    public val name: String? get() = props[1]

    /** The text of its tab or drawer entry. */
    public val title: String? get() = props[2]

    /** The icon of its tab or drawer entry. */
    public val icon: IconName? get() = props[3]
}

internal val stackSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("name", Scalars.string),
        2 to PropSpec("title", Scalars.string),
        3 to PropSpec("icon", IconName),
    )
