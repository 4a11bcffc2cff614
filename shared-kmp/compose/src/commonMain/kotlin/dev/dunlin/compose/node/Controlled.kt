package dev.dunlin.compose.node

import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import dev.dunlin.props.EditKey
import dev.dunlin.session.Session
import dev.dunlin.tree.Node

/** The value of a node's control as Compose observes it. */
internal class Controlled<T : Any>(private val node: Node, private val key: EditKey<T>) {
    private val control = node.control(key)

    var value: T? by mutableStateOf(control.value)
        private set

    init {
        control.observe { value = control.value }
    }

    fun edit(session: Session, next: T) = session.edit(node, key, next)
}

internal fun <T : Any> View.controlled(key: EditKey<T>): Controlled<T> = keep { Controlled(node, key) }
