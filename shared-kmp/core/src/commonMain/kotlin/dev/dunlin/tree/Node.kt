package dev.dunlin.tree

import dev.dunlin.generated.Widget
import dev.dunlin.props.EditKey
import dev.dunlin.props.Props
import kotlin.jvm.JvmInline

/** Names a node within one session, which never uses it again. */
@JvmInline
public value class NodeId(public val value: Long)

/** A node as one commit left it. It never changes. The half that a commit did not change keeps its identity. */
public class NodeState internal constructor(public val props: Props, public val children: List<Node>)

/** One widget in the tree that the app describes. The session owns it, and only the UI thread may use it. */
public class Node internal constructor(
    public val id: NodeId,
    public val widget: Widget,
    /** Null for the root. A node never changes its parent, and remembers it after it is removed. */
    public val parent: Node?,
) {
    public var state: NodeState = Blank
        internal set

    /** Whether it has left the tree. It then keeps its last [state], so that it can be drawn on its way out. */
    public var removed: Boolean = false
        internal set

    /** For the renderer to keep whatever must live as long as the node. */
    public var attachment: Any? = null

    /** Set by the renderer of a node that scrolls, for snapshots. It must work while the node is not drawn, too. */
    public var currentPlace: (() -> ScrollPlace?)? = null

    /** Where a snapshot had it. Observers hear when it is set, and the renderer clears it once it has scrolled there. */
    public var savedPlace: ScrollPlace? = null

    public val props: Props get() = state.props
    public val children: List<Node> get() = state.children

    private var observers: Observers? = null
    private var control: Control<*>? = null

    /** From a snapshot, for a control that the renderer has not asked for yet. */
    private var savedValue: Any? = null

    /** What it shows as a control with no `value` prop, as the wire has it. */
    internal val ownValue: Any? get() = control.let { if (it == null) savedValue else it.ownValue(props) }

    /**
     * Calls [observer] after each commit that changes [state], once all of that commit is in place, until the result is
     * closed. Changes further down, and the node's own removal, do not count.
     */
    public fun observe(observer: () -> Unit): AutoCloseable {
        val all = observers ?: Observers().also { observers = it }
        return all.add(observer)
    }

    /** The value that the user edits through [key], which must be this widget's. Each call gives the same object. */
    @Suppress("UNCHECKED_CAST")
    public fun <T : Any> control(key: EditKey<T>): Control<T> {
        val existing = control ?: Control(key, props).also { control = it }
        savedValue?.also { savedValue = null }?.let { existing.restore(it, props) }
        require(existing.key === key) { "$this is edited through another key. Use the one of its own widget." }
        return existing as Control<T>
    }

    /** Follows a commit that set the tags in [written], and that [changed] the state or left it equal. */
    internal fun committed(written: Set<Int>, changed: Boolean) {
        control?.committed(props, written)
        if (changed) observers?.call()
    }

    internal fun restore(place: ScrollPlace?, value: Any?) {
        if (value != null) control?.restore(value, props) ?: run { savedValue = value }
        if (place == null) return
        savedPlace = place
        observers?.call()
    }

    override fun toString(): String = "$widget ${id.value}"

    private companion object {
        val Blank = NodeState(Props.Empty, emptyList())
    }
}
