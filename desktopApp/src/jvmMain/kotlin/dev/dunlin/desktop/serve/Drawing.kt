package dev.dunlin.desktop.serve

import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.semantics.SemanticsPropertyKey
import androidx.compose.ui.semantics.getOrNull
import androidx.compose.ui.unit.toSize
import dev.dunlin.compose.Inspector
import dev.dunlin.desktop.headless.HeadlessApp
import dev.dunlin.tree.Node

/** What Compose has on screen at one moment, as its semantics tell it. It is out of date after the next frame. */
internal class Drawing(private val app: HeadlessApp) {
    val layers: List<SemanticsNode> = app.scene.semantics

    /** In the order they are drawn, so a later one lies over an earlier one. */
    val all: List<SemanticsNode> by lazy { layers.flatMap { it.withDescendants() } }

    /** The session's nodes by id, drawn or not. */
    val nodes: Map<Int, Node> by lazy {
        buildMap {
            fun add(node: Node) {
                put(node.number, node)
                node.children.forEach(::add)
            }
            add(app.session.root)
        }
    }

    val focusedField: SemanticsNode?
        get() = all.find { it[SemanticsProperties.Focused] == true && it.typedText != null }

    fun of(node: Node): SemanticsNode? = all.find { it[Inspector.NodeId] == node.number }

    fun chrome(name: String): SemanticsNode? = all.find { it[Inspector.Chrome] == name }

    fun part(node: Node, name: String): SemanticsNode? = chrome("part:${node.number}:$name")

    fun nodeOf(drawn: SemanticsNode): Node? = drawn[Inspector.NodeId]?.let(nodes::get)
}

internal val Node.number: Int get() = id.value.toInt()

internal operator fun <T> SemanticsNode.get(key: SemanticsPropertyKey<T>): T? = config.getOrNull(key)

/** A field's text, before any masking. */
internal val SemanticsNode.typedText: String? get() = this[SemanticsProperties.InputText]?.text

/** Where it would be if nothing clipped it. */
internal val SemanticsNode.wholeBounds: Rect get() = Rect(positionInRoot, size.toSize())

/** The children that are laid out. A lazy list keeps others ready, and a screen on its way out hides its own. */
internal val SemanticsNode.drawnChildren: List<SemanticsNode>
    get() = if (config.isClearingSemantics) emptyList() else children.filter { it.layoutInfo.isPlaced }

internal fun SemanticsNode.withDescendants(): List<SemanticsNode> = buildList {
    fun visit(node: SemanticsNode) {
        add(node)
        node.drawnChildren.forEach(::visit)
    }
    visit(this@withDescendants)
}
