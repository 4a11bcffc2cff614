// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.props.Theme
import kotlin.jvm.JvmInline

/** Node 0, which exists before the first commit. It holds one Stack, Tabs or Drawer. */
@JvmInline
public value class RootProps(private val props: Props) {
    /** The app's overrides of the tokens. */
    public val theme: Theme? get() = props[1]
}

internal val rootSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("theme", PropTypes.theme),
    )
