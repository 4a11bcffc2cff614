// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import kotlin.jvm.JvmInline

/** Styles the system's status bar while it is on screen. The one that appeared last wins. */
@JvmInline
public value class StatusBarProps(private val props: Props) {
    /** The colour of the clock and icons: `light` suits a dark background, and `auto` follows the theme. */
    public val barStyle: BarStyle get() = props[1] ?: BarStyle.Auto
}

internal val statusBarSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("barStyle", BarStyle),
    )
