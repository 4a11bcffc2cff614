package dev.dunlin.tree

import dev.dunlin.props.EditKey
import dev.dunlin.props.Props
import dev.dunlin.wire.WireException

/**
 * The value of a node that the user edits. An edit shows at once, and the app's value replaces it only when the app has
 * seen every edit, so a late echo never undoes typing. It lives as long as its node. For the UI thread only.
 */
public class Control<T : Any> internal constructor(internal val key: EditKey<T>, props: Props) {
    /** What the control must show, or null if neither the app nor the user has given it a value. */
    public var value: T? = props[key.value.value]
        private set

    internal var edits: Int = 0
        private set

    private val observers = Observers()

    /** Calls [observer] whenever [value] changes, by an edit or by a commit, until the result is closed. */
    public fun observe(observer: () -> Unit): AutoCloseable = observers.add(observer)

    internal fun edited(value: T) {
        edits++
        show(value)
    }

    internal fun committed(props: Props, written: Set<Int>) {
        if (key.value.value !in written && key.edits.value !in written) return
        val answered: Int = props[key.edits.value] ?: 0
        if (answered == edits) props.get<T>(key.value.value)?.let(::show)
    }

    internal fun ownValue(props: Props): Any? = value?.takeIf { isOwn(props) }?.let(key.payload::write)

    /** Shows what a snapshot had, unless the app or the user has had a say since, or it is of another type. */
    internal fun restore(saved: Any, props: Props) {
        if (edits > 0 || !isOwn(props)) return
        val restored = try {
            key.payload.read(saved)
        } catch (_: WireException) {
            return
        }
        show(restored)
    }

    private fun isOwn(props: Props): Boolean = props.get<T>(key.value.value) == null

    private fun show(next: T) {
        if (next == value) return
        value = next
        observers.call()
    }
}
