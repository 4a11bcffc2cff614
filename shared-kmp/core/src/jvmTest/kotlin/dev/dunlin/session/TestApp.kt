package dev.dunlin.session

import dev.dunlin.device.Capability
import dev.dunlin.engine.Engine
import dev.dunlin.engine.QuickJsEngine
import dev.dunlin.errors.AppError
import dev.dunlin.generated.AppState
import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.Env
import dev.dunlin.generated.Limits
import dev.dunlin.generated.LogLevel
import dev.dunlin.generated.Platform
import dev.dunlin.generated.Sides
import dev.dunlin.generated.TextDirection
import dev.dunlin.generated.WindowSize
import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withTimeout
import kotlin.coroutines.ContinuationInterceptor

val testEnv = Env(
    Platform.Desktop, Sides(0.0, 0.0, 0.0, 0.0), WindowSize(400.0, 800.0), ColorScheme.Light, 1.0, "en",
    TextDirection.Ltr, 0.0, AppState.Active,
)

/** A bundle whose first line is [handlers], as the body of an object, and whose runtime is `small-runtime.js`. */
fun script(handlers: String = ""): String {
    val runtime = checkNotNull(TestApp::class.java.getResource("/small-runtime.js")).readText()
    return "const app = { $handlers };\n$runtime\nObject.assign(handlers, app);"
}

/** Runs [code] in the real engine, with the test's own thread as the UI thread. */
@OptIn(DunlinHarnessApi::class)
fun runApp(
    code: String,
    limits: Limits = Limits(),
    engine: Engine = QuickJsEngine(),
    sourceMap: String? = null,
    clock: Clock = VirtualClock(),
    capabilities: List<Capability> = emptyList(),
    test: suspend TestApp.() -> Unit,
) = runBlocking {
    val ui = coroutineContext[ContinuationInterceptor] as CoroutineDispatcher
    val app = TestApp(Bundle(code.encodeToByteArray()) { sourceMap }, engine, ui, limits, clock, capabilities)
    withTimeout(60_000) {
        app.session.use {
            it.start()
            app.harness.awaitIdle()
            app.test()
        }
        app.session.awaitClosed()
    }
}

@OptIn(DunlinHarnessApi::class)
class TestApp(
    bundle: Bundle,
    engine: Engine,
    ui: CoroutineDispatcher,
    limits: Limits,
    val clock: Clock,
    capabilities: List<Capability>,
) : SessionListener {
    val logs = mutableListOf<String>()
    val errors = mutableListOf<AppError>()
    var exits = 0
    val session = Session(bundle, engine, ui, testEnv, this, "notes://first", limits, clock, capabilities)
    val harness = SessionHarness(session)

    override fun onLog(level: LogLevel, text: String) {
        logs += text
    }

    override fun onError(error: AppError) {
        errors += error
    }

    override fun onExit() {
        exits++
    }

    /** What was logged as a result of [action]. */
    suspend fun logged(action: suspend () -> Unit): List<String> {
        logs.clear()
        action()
        harness.awaitIdle()
        return logs.toList()
    }

    suspend fun call(handler: String, payload: Any? = null) = logged { session.deliver(mapOf(), handler, payload) }
}
