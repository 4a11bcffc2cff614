package dev.dunlin.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.Stable
import dev.dunlin.compose.node.View
import dev.dunlin.generated.NativeViewEvents
import dev.dunlin.generated.NativeViewProps
import dev.dunlin.session.Session

/** What a `NativeView` draws. It must lay out one thing, which is given the node's size if that is settled. */
public typealias NativeView = @Composable NativeViewScope.() -> Unit

/** How a [NativeView] and the app's TypeScript reach each other. For the UI thread. */
@Stable
public sealed interface NativeViewScope {
    /**
     * The node's `props`, with values as `Cbor.decode` gives them: read a number as `Number`, since a whole one is a
     * `Long`. A Composable that reads it follows its changes.
     */
    public val props: Map<String, Any?>

    /**
     * Raises the node's `onEvent`.
     *
     * @throws dev.dunlin.wire.WireException if [event] cannot cross the bridge.
     */
    public fun send(event: Any?)
}

internal data class NodeScope(private val view: View, private val session: Session) : NativeViewScope {
    override val props: Map<String, Any?>
        get() = (NativeViewProps(view.props).props as? Map<*, *>).orEmpty().mapKeys { it.key.toString() }

    override fun send(event: Any?) = session.send(view.node, NativeViewEvents.onEvent, event)
}
