package dev.dunlin.desktop.headless

import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import dev.dunlin.compose.DunlinContent
import dev.dunlin.compose.Inspector
import dev.dunlin.compose.NativeView
import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.Env
import dev.dunlin.session.Clock
import dev.dunlin.session.DunlinHarnessApi
import dev.dunlin.session.Session
import dev.dunlin.session.SessionHarness
import dev.dunlin.session.VirtualClock
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.delay
import kotlinx.coroutines.runBlocking

private const val FRAMES_UNTIL_IDLE = 1000

/** Runs [block] on the UI thread of a process that needs no display. */
internal fun <T> runHeadless(block: suspend CoroutineScope.() -> T): T {
    System.setProperty("java.awt.headless", "true")
    return runBlocking(Dispatchers.Main, block)
}

/** A session on a virtual clock, drawn with no window. Nothing in it moves unless it is told to. For the UI thread. */
@OptIn(DunlinHarnessApi::class)
internal class HeadlessApp(
    onOutput: (ByteArray) -> Unit = {},
    now: Double = 0.0,
    private val nativeViews: Map<String, NativeView> = emptyMap(),
    createSession: (Clock) -> Session,
) : AutoCloseable {
    private val clock = VirtualClock(now)
    val session = createSession(clock)
    val harness = SessionHarness(session)
    val inspector = Inspector()
    private var env by mutableStateOf(session.env.value)
    val scene = OffscreenScene { env }
    private var turns = 0L

    var lightStatusBar = false
        private set

    /** How many frames the last [settle] drew. */
    var framesToSettle = 0
        private set

    init {
        harness.onOutput = { bytes ->
            turns++
            onOutput(bytes)
        }
    }

    suspend fun start() {
        session.start()
        scene.setContent {
            DunlinContent(
                session,
                inspector = inspector,
                darkTheme = env.colorScheme == ColorScheme.Dark,
                nativeViews = nativeViews,
                onStatusBarStyle = { lightStatusBar = it },
            )
        }
        settle()
    }

    /** Returns once the app has answered every input and the screen has come to rest. */
    suspend fun settle() {
        harness.awaitIdle()
        repeat(FRAMES_UNTIL_IDLE) { frame ->
            framesToSettle = frame + 1
            val turnsBefore = turns
            scene.frame()
            while (inspector.loading > 0) {
                delay(1)
                scene.runEffects()
            }
            harness.awaitIdle()
            if (turns == turnsBefore && scene.isAtRest() && inspector.loading == 0) return
        }
        throw CannotAct(
            "The screen is still changing after $FRAMES_UNTIL_IDLE frames. Look for a handler that sets itself off again.",
        )
    }

    suspend fun advance(ms: Double) {
        harness.advance(clock, ms)
        settle()
    }

    /** Changes the device, so that the layout follows as well as the app's `env`. */
    suspend fun setEnv(next: Env) {
        env = next
        session.updateEnv(next)
        settle()
    }

    override fun close() {
        try {
            scene.close()
        } finally {
            session.close()
        }
    }
}
