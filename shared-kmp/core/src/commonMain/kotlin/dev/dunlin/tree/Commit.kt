package dev.dunlin.tree

/** A commit that has been checked and prepared on the engine's thread, so that applying it cannot fail. */
internal class Commit(
    val number: Long,
    private val changes: List<Change>,
    private val removed: List<Node>,
    /** The new nodes that a [LayerTracker] follows. */
    val layerNodes: List<Node>,
) {
    /** [state] is null if the patches left the node as it was. [written] has the tags that they set. */
    class Change(val node: Node, val state: NodeState?, val written: Set<Int>)

    /** For the UI thread. No observer runs until every node has its new state. */
    fun apply() {
        for (node in removed) node.removed = true
        for (change in changes) change.state?.let { change.node.state = it }
        for (change in changes) change.node.committed(change.written, changed = change.state != null)
    }
}
