package dev.dunlin.compose.node

import androidx.compose.runtime.Immutable
import androidx.compose.ui.graphics.Color
import dev.dunlin.compose.theme.Style
import dev.dunlin.generated.CommonProps
import dev.dunlin.props.Props
import dev.dunlin.session.Session

/** How a parent arranges its children. */
internal enum class Holder {
    Vertical,
    Horizontal,
    Layered,

    /** A Screen or an empty view that has one child. */
    Whole,
}

/**
 * All that a node inherits. It is a parameter and not a set of composition locals, so that a node needs no provider
 * and its children stay composed when it gains or loses a background.
 *
 * @property ink the colour for content on the surface below
 */
@Immutable
internal data class Place(val renderer: Renderer, val style: Style, val holder: Holder, val ink: Color) {
    val session: Session get() = renderer.session

    /** The colour for the content of a node with these [props]. */
    fun inkIn(props: Props): Color = CommonProps(props).background?.let { style.inkOn(it, ink) } ?: ink

    /** The place of the children of a node with these [props]. */
    fun inside(props: Props, holder: Holder): Place {
        val ink = inkIn(props)
        return if (holder == this.holder && ink == this.ink) this else copy(holder = holder, ink = ink)
    }
}
