package dev.dunlin.compose.node

import androidx.compose.runtime.MutableState
import androidx.compose.runtime.Stable
import androidx.compose.runtime.State
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import dev.dunlin.props.Props
import dev.dunlin.tree.Node
import dev.dunlin.tree.ScrollPlace

/** A node as Compose observes it. It lives as long as the node, so it also keeps what must outlast the composition. */
@Stable
internal class View(val node: Node) {
    private var state by mutableStateOf(node.state)

    val id: Long get() = node.id.value
    val props: Props get() = state.props
    val children: List<Node> get() = state.children

    /** The widget's own state, such as a scroll position. */
    var kept: Any? = null

    private var request: MutableState<Int?>? = null

    /** The index of a `scrollTo` command that is yet to be carried out. */
    val scrollRequest: MutableState<Int?> get() = request ?: mutableStateOf<Int?>(null).also { request = it }

    private var saved: MutableState<ScrollPlace?>? = null

    /** Where a snapshot had the node, until [restored] is called. */
    val restoreRequest: State<ScrollPlace?> get() = saved ?: mutableStateOf(node.savedPlace).also { saved = it }

    init {
        node.observe {
            state = node.state
            saved?.value = node.savedPlace
        }
    }

    fun restored() {
        node.savedPlace = null
        saved?.value = null
    }

    inline fun <reified T : Any> keep(create: () -> T): T = kept as? T ?: create().also { kept = it }
}

internal val Node.view: View get() = attachment as? View ?: View(this).also { attachment = it }
