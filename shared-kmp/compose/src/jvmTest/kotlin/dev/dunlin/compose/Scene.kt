package dev.dunlin.compose

import androidx.compose.runtime.CompositionLocalProvider
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.ExperimentalComposeUiApi
import androidx.compose.ui.geometry.Rect
import androidx.compose.ui.graphics.toPixelMap
import androidx.compose.ui.platform.InterceptPlatformTextInput
import androidx.compose.ui.platform.LocalLayoutDirection
import androidx.compose.ui.platform.PlatformTextInputInterceptor
import androidx.compose.ui.platform.PlatformTextInputMethodRequest
import androidx.compose.ui.semantics.SemanticsProperties
import androidx.compose.ui.test.ComposeUiTest
import androidx.compose.ui.test.ExperimentalTestApi
import androidx.compose.ui.test.SemanticsMatcher
import androidx.compose.ui.test.captureToImage
import androidx.compose.ui.test.onRoot
import androidx.compose.ui.test.v2.runDesktopComposeUiTest
import androidx.compose.ui.unit.LayoutDirection
import androidx.compose.ui.unit.toSize
import androidx.navigationevent.DirectNavigationEventInput
import androidx.navigationevent.compose.LocalNavigationEventDispatcherOwner
import dev.dunlin.generated.AppState
import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.Env
import dev.dunlin.generated.LogLevel
import dev.dunlin.generated.Platform
import dev.dunlin.generated.Sides
import dev.dunlin.generated.TextDirection
import dev.dunlin.generated.WindowSize
import dev.dunlin.session.Bundle
import dev.dunlin.session.DunlinHarnessApi
import dev.dunlin.session.Session
import dev.dunlin.session.SessionHarness
import dev.dunlin.session.SessionListener
import dev.dunlin.tree.Node
import kotlinx.coroutines.asCoroutineDispatcher
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.yield
import java.util.concurrent.Executor
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit
import kotlin.test.assertEquals

/** Runs [test] against a real session, drawn in a window of 400 by 600 pixels of one dp each. */
@OptIn(ExperimentalTestApi::class)
internal fun scene(direction: LayoutDirection = LayoutDirection.Ltr, height: Int = 600, test: Scene.() -> Unit) =
    runDesktopComposeUiTest(400, height) {
        val scene = Scene(this, direction)
        scene.session.use { scene.test() }
    }

/** Plays the runtime's part: it sends commits, and reads back the events and pixels that they lead to. */
@OptIn(ExperimentalTestApi::class, DunlinHarnessApi::class, ExperimentalComposeUiApi::class)
internal class Scene(val ui: ComposeUiTest, direction: LayoutDirection) {
    val root = node("Root")
    val inspector = Inspector()
    val logs = ArrayList<String>()
    var dark by mutableStateOf(false)

    private val engine = FakeEngine()
    private val uiTasks = LinkedBlockingQueue<Runnable>()
    private var inputMethod: PlatformTextInputMethodRequest? = null
    private val systemBack = DirectNavigationEventInput()
    private var lastId = 0
    private var lastCommit = 0

    val session = Session(
        bundle = Bundle(ByteArray(0)),
        engine = engine,
        ui = Executor(uiTasks::add).asCoroutineDispatcher(),
        env = Env(
            Platform.Desktop,
            Sides(
                0.0,
                0.0,
                0.0,
                0.0,
            ),
            WindowSize(1.0, 1.0), ColorScheme.Light, 1.0, "en", TextDirection.Ltr, 0.0, AppState.Active,
        ),
        listener = object : SessionListener {
            override fun onLog(level: LogLevel, text: String) {
                logs += text
            }
        },
    )
    private val harness = SessionHarness(session)

    init {
        val keyboard = PlatformTextInputInterceptor { request, _ ->
            inputMethod = request
            awaitCancellation()
        }
        ui.setContent {
            val dispatcher = checkNotNull(LocalNavigationEventDispatcherOwner.current).navigationEventDispatcher
            LaunchedEffect(dispatcher) { dispatcher.addInput(systemBack) }
            CompositionLocalProvider(LocalLayoutDirection provides direction) {
                InterceptPlatformTextInput(keyboard) { DunlinContent(session, inspector = inspector, darkTheme = dark) }
            }
        }
        session.start()
        settle()
    }

    /** Lets the engine and Compose each finish what the other gave it. */
    fun settle() = repeat(2) {
        runBlocking {
            val idle = launch { harness.awaitIdle() }
            while (idle.isActive) {
                uiTasks.poll(1, TimeUnit.MILLISECONDS)?.let { task -> ui.runOnUiThread(task::run) }
                yield()
            }
        }
        ui.waitForIdle()
    }

    fun output(output: List<Any?>) {
        settle()
        engine.outputs += output
        ui.runOnUiThread { session.openLink("/next-turn") }
        settle()
    }

    fun commit(vararg patches: List<Any?>) {
        output(listOf(1, ++lastCommit, *patches))
        assertEquals(emptyList(), session.errors.value.map { it.message })
    }

    fun insert(parent: Spec, spec: Spec): List<Any?> = listOf(0, parent.id, 0, encode(spec))

    fun change(spec: Spec, vararg props: Pair<String, Any?>): List<Any?> =
        listOf(1, spec.id, propsMap(spec, props.toMap()))

    /** Replaces whatever is on show with one screen of these children. */
    fun show(vararg children: Spec) = commit(listOf(4, 0), insert(root, stack("main")(screen()(*children))))

    fun set(spec: Spec, vararg props: Pair<String, Any?>) = commit(change(spec, *props))

    fun theme(vararg theme: Pair<String, Any?>) = set(root, "theme" to theme.toMap())

    fun command(kind: Int, spec: Spec?, argument: Int? = null) = output(listOf(5, kind, spec?.id ?: 0, argument))

    /** Raises Back as a window does for Escape. */
    fun back() = ui.runOnIdle(systemBack::backCompleted)

    /** Sets the composing text, as an input method does. */
    fun compose(text: String) = ui.runOnIdle { checkNotNull(inputMethod).editText { setComposingText(text, 1) } }

    fun find(spec: Spec) = ui.onNode(SemanticsMatcher.expectValue(Inspector.NodeId, spec.id), useUnmergedTree = true)

    fun chrome(name: String) = ui.onNode(SemanticsMatcher.expectValue(Inspector.Chrome, name), useUnmergedTree = true)

    /** Unclipped, with the node's padding and offset. */
    fun bounds(spec: Spec): Rect = find(spec).fetchSemanticsNode().let { Rect(it.positionInRoot, it.size.toSize()) }

    fun typed(field: Spec) = find(field).fetchSemanticsNode().config[SemanticsProperties.EditableText].text

    fun pixel(x: Int, y: Int) = ui.onRoot().captureToImage().toPixelMap()[x, y]

    fun nodeOf(spec: Spec): Node = generateSequence(listOf(session.root)) { level ->
        level.flatMap { it.children }.ifEmpty { null }
    }.flatten().first {
        it.id.value.toInt() ==
            spec.id
    }

    /** The payloads of this event so far. */
    fun events(spec: Spec, name: String): List<Any?> = inputs(1).filter {
        it[1] == spec.id.toLong() &&
            it[2] == spec.tags.getValue(name).toLong()
    }.map { it[4] }

    fun focusInputs() = inputs(5).map { (it[1] as Long).toInt() }

    fun backInputs() = inputs(2).size

    private fun inputs(kind: Long): List<List<*>> {
        settle()
        return engine.inputs.filter { it[0] == kind }
    }

    private fun encode(spec: Spec): List<Any?> {
        spec.id = ++lastId
        return listOf(spec.id, spec.widgetTag, propsMap(spec, spec.props)) + spec.children.map(::encode)
    }

    private fun propsMap(spec: Spec, props: Map<String, Any?>) = PropsMap(
        props.filterValues {
            it != null
        }.mapKeys { spec.tags.getValue(it.key) },
    )
}
