package dev.dunlin.compose.input

import dev.dunlin.generated.GestureEvents
import dev.dunlin.generated.GestureProps
import dev.dunlin.generated.Widget
import dev.dunlin.session.Session
import dev.dunlin.tree.Node
import dev.dunlin.tree.isLifted

/** Sends a tap on [node], which also opens the Menu that wraps it. */
internal fun Session.tap(node: Node) {
    send(node, GestureEvents.onTap)
    node.outwards().find { it.widget == Widget.Menu }?.let(::openMenu)
}

/** A node that only wants long presses still takes the pointer, so it hands a tap on to whoever would have had it. */
internal fun tapTarget(node: Node): Node? =
    node.outwards().find { it.widget == Widget.Menu || GestureProps(it.props).hasOnTap }

/** The node and those that are drawn around it. */
private fun Node.outwards() = generateSequence(this, Node::parent).takeWhile { !it.isLifted }
