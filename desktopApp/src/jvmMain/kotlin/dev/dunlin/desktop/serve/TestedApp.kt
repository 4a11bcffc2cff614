package dev.dunlin.desktop.serve

import dev.dunlin.desktop.headless.CannotAct
import dev.dunlin.desktop.headless.HeadlessApp
import dev.dunlin.engine.QuickJsEngine
import dev.dunlin.generated.Env
import dev.dunlin.generated.Limits
import dev.dunlin.props.EditKey
import dev.dunlin.session.Bundle
import dev.dunlin.session.DunlinHarnessApi
import dev.dunlin.session.Session
import dev.dunlin.tree.Node
import kotlinx.coroutines.Dispatchers

/** One launch of the test driver, and the verbs that it understands. */
@OptIn(DunlinHarnessApi::class)
internal class TestedApp(launch: Request) {
    val journal = Journal()
    private val app = HeadlessApp(journal::onOutput) { clock ->
        Session(
            bundle = Bundle(launch.bytes("code")) { launch.bytes("map").decodeToString() },
            engine = QuickJsEngine(cache = null),
            ui = Dispatchers.Main,
            env = Env.read(launch["env"]),
            listener = journal,
            link = launch["link"] as String?,
            limits = limits(Request(launch.map("limits"))),
            clock = clock,
        )
    }
    private val session = app.session
    private val finger = Finger(app)
    private val keyboard = Keyboard(app, finger)

    suspend fun perform(request: Request): Any? = when (request.verb) {
        "launch" -> app.start()
        "texts" -> drawnTexts(Drawing(app))
        "values" -> controlValues(Drawing(app))
        "screenshot" -> app.scene.png()
        "close" -> app.close()
        else -> act(request)
    }

    private suspend fun act(request: Request) {
        // The test has been told of the errors, and their report could lie over what it wants to touch.
        if (session.errors.value.isNotEmpty()) settleAfter(session::dismissErrors)
        when (request.verb) {
            "tap" -> finger.tap(node(request))
            "tapAction" -> finger.tapChrome("action:${request.text("action")}")
            "choose" -> finger.choose(node(request))
            "scrollTo" -> Scroller(app).scrollTo(node(request), request.int("index"))
            "type" -> keyboard.type(node(request), request.text("text"))
            "clear" -> keyboard.clear(node(request))
            "back" -> keyboard.escape()
            "fire" -> settleAfter { app.harness.raise(node(request), request.int("tag"), request["payload"]) }
            "edit" -> settleAfter { edit(node(request), checkNotNull(request["payload"])) }
            "openLink" -> settleAfter { session.openLink(request.text("url")) }
            "send" -> settleAfter { session.deliver(request.map("address"), request.text("event"), request["payload"]) }
            "setEnv" -> app.setEnv(Env.read(Env.write(session.env.value) + request.map("change")))
            "hold" -> app.harness.holdCommits()
            "release" -> settleAfter { app.harness.releaseCommits() }
            "advance" -> app.advance(request.number("ms"))
            else -> error("There is no verb \"${request.verb}\".")
        }
    }

    @Suppress("UNCHECKED_CAST")
    private fun edit(control: Node, value: Any) = session.edit(control, control.editKey as EditKey<Any>, value)

    private suspend inline fun settleAfter(input: () -> Unit) {
        input()
        app.settle()
    }

    private fun node(request: Request): Node = Drawing(app).nodes[request.int("node")]
        ?: throw CannotAct("The target is no longer in the shell's tree.")
}

private fun limits(given: Request) = Limits(
    messageBytes = given.int("messageBytes"),
    valueNesting = given.int("valueNesting"),
    treeDepth = given.int("treeDepth"),
    liveNodes = given.int("liveNodes"),
    heapBytes = given.int("heapBytes"),
    turnMs = given.int("turnMs"),
    bundleBytes = given.int("bundleBytes"),
)
