package dev.dunlin.desktop.serve

import androidx.compose.foundation.clickable
import androidx.compose.foundation.text.BasicText
import androidx.compose.ui.Modifier
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.semantics.AccessibilityAction
import androidx.compose.ui.semantics.CustomAccessibilityAction
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.SemanticsProperties
import dev.dunlin.compose.Inspector
import dev.dunlin.compose.NativeView
import dev.dunlin.desktop.headless.CannotAct
import dev.dunlin.desktop.headless.HeadlessApp
import dev.dunlin.desktop.headless.PIXELS_PER_DP
import dev.dunlin.tree.Node

/** The one native view of the `compose` host: it shows its props, and sends them back when tapped. */
internal val echoView: Pair<String, NativeView> = "dunlin.echo" to {
    BasicText(props.toString(), Modifier.clickable { send(props) })
}

/** What Dunlin's own specs use to check the renderer itself. The driver has no methods for these verbs. */
internal class Probe(private val app: HeadlessApp) {
    /** All that shows on screen, and all that the renderer has told the platform. */
    fun observe(): Map<String, Any?> = mapOf(
        "pixels" to app.scene.checksum(),
        "semantics" to app.scene.mergedSemantics.map(::describe),
        "keyboard" to app.scene.keyboard?.toString(),
        "lightStatusBar" to app.lightStatusBar,
        "consumesBack" to app.session.consumesBack.value,
        "frames" to app.framesToSettle,
    )

    /** Where [node] lies, in dp, clipped or not. */
    fun bounds(node: Node): Map<String, Double> {
        val box = Drawing(app).of(node)?.wholeBounds ?: throw CannotAct("Compose has not drawn the ${node.widget}.")
        return mapOf("x" to box.left, "y" to box.top, "width" to box.width, "height" to box.height)
            .mapValues { it.value.toDouble() / PIXELS_PER_DP }
    }

    /**
     * Touches `on`: the node of that id, the topmost thing with that text or description, or with null the window. Each of
     * `fingers` is where it lands, as two fractions of that area, and how far it goes, in dp.
     */
    suspend fun touch(request: Request) {
        val area = area(request["on"])
        val tracks = (request["fingers"] as List<*>).map { finger ->
            val (x, y, dx, dy) = (finger as List<*>).map { (it as Number).toFloat() }
            Track(area.topLeft + Offset(area.width * x, area.height * y), Offset(dx, dy) * PIXELS_PER_DP)
        }
        val lift = request["lift"] == true
        repeat(request.int("times")) { Hand(app).stroke(tracks, request.int("holdMs").toLong(), lift) }
        if (lift) app.settle()
    }

    private fun area(on: Any?): Rect {
        val drawing = Drawing(app)
        val found = when (on) {
            null -> return app.session.env.value.window.run {
                Rect(0f, 0f, width.toFloat() * PIXELS_PER_DP, height.toFloat() * PIXELS_PER_DP)
            }

            is Number -> drawing.all.findLast { it[Inspector.NodeId] == on.toInt() }

            else -> drawing.all.findLast { drawn ->
                on in drawn[SemanticsProperties.Text].orEmpty().map { it.text } ||
                    on in drawn[SemanticsProperties.ContentDescription].orEmpty()
            }
        }
        return found?.boundsInRoot ?: throw CannotAct("Compose has not drawn $on.")
    }

    private fun describe(node: SemanticsNode): Map<String, Any?> = mapOf(
        "says" to
            node.config.filter { it.key != Inspector.NodeId && it.key != Inspector.Chrome }.associate { (key, value) ->
                key.name to when (value) {
                    is AccessibilityAction<*> -> value.label.orEmpty()
                    is List<*> -> value.joinToString { (it as? CustomAccessibilityAction)?.label ?: it.toString() }
                    else -> value.toString().replace(identity, "")
                }
            },
        "children" to node.drawnChildren.map(::describe),
    )

    private companion object {
        /** What `Any.toString` adds, which differs between equal things. */
        val identity = Regex("@[0-9a-f]{4,}")
    }
}
