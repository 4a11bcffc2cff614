package dev.dunlin.tree

import dev.dunlin.props.Props

/**
 * The engine thread's side of a [Node], which patches change while the UI thread still reads the old state. Its
 * children are a linked list, so that a patch costs the same among 10,000 siblings as among two.
 */
internal class Draft(val node: Node, val parent: Draft?) {
    val depth: Int = if (parent == null) 0 else parent.depth + 1
    var props: Props = Props.Empty

    /** Its state as of the last commit that was accepted. */
    var accepted: NodeState = node.state

    /** Removed by the commit that is being read. */
    var gone = false

    private var first: Draft? = null
    private var last: Draft? = null
    private var previous: Draft? = null
    private var next: Draft? = null

    fun link(child: Draft, before: Draft?) {
        val after = if (before == null) last else before.previous
        child.previous = after
        child.next = before
        if (after == null) first = child else after.next = child
        if (before == null) last = child else before.previous = child
    }

    fun unlink(child: Draft) {
        val after = child.previous
        val before = child.next
        if (after == null) first = before else after.next = before
        if (before == null) last = after else before.previous = after
    }

    fun unlinkAll() {
        first = null
        last = null
    }

    fun forEachChild(action: (Draft) -> Unit) {
        var child = first
        while (child != null) {
            action(child)
            child = child.next
        }
    }

    fun childNodes(): List<Node> = if (first == null) emptyList() else buildList { forEachChild { add(it.node) } }
}
