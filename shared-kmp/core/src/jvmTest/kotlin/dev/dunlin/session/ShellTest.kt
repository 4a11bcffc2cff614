package dev.dunlin.session

import dev.dunlin.engine.QuickJsEngine
import dev.dunlin.files.Files
import dev.dunlin.files.fileCapabilities
import dev.dunlin.generated.LogLevel
import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withTimeout
import okio.Path.Companion.toOkioPath
import org.junit.Rule
import org.junit.rules.TemporaryFolder
import kotlin.coroutines.ContinuationInterceptor
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull
import kotlin.test.assertSame
import kotlin.time.Duration.Companion.milliseconds

class ShellTest {
    @get:Rule
    val temporary = TemporaryFolder()

    private val greetings = mutableListOf<String>()

    /** Its snapshot is one byte, [version]. In the background it writes, and again after the reply. */
    private fun bundle(version: Int) = Bundle(
        script(
            """input([kind, first, , , , link, snapshot]) {
                if (kind === 0) outputs.push([2, "info", "$version: " + link + " " + snapshot]);
                if (kind === 9) outputs.push([9, Uint8Array.of($version)]);
                if (kind === 3) outputs.push([7, 1, 11, { key: "state", value: first.appState }]);
                if (kind === 8 && first === 1) outputs.push([7, 2, 11, { key: "then", value: true }]);
            }""",
        ).encodeToByteArray(),
    )

    private fun withShell(test: suspend Shell.() -> Unit) = runBlocking {
        val listener = object : SessionListener {
            override fun onLog(level: LogLevel, text: String) {
                if (level == LogLevel.Info) greetings += text
            }
        }
        val ui = coroutineContext[ContinuationInterceptor] as CoroutineDispatcher
        val files = fileCapabilities(temporary.root.toOkioPath())
        Shell(bundle(1), QuickJsEngine(), ui, testEnv, files, listener, link = "notes://first").use {
            it.start()
            withTimeout(60_000) { it.test() }
        }
    }

    @Test
    fun aRestartHandsOnTheSnapshotButNotTheLink() = withShell {
        restart(bundle(2))
        restart()
        restart(restore = false)
        stop()
        assertEquals(listOf("1: notes://first null", "2: null 1", "2: null 2", "2: null null"), greetings)
    }

    @Test
    fun aBundleThatCannotStartDoesNotLoseThePlace() = withShell {
        restart(Bundle("(".encodeToByteArray()))
        restart(bundle(3))
        stop()
        assertEquals("3: null 1", greetings.last())
    }

    @Test
    fun stoppingLetsTheAppSaveAndIsFinal() = withShell {
        val last = session.value
        stop()
        val files = Files(temporary.root.toOkioPath())
        assertEquals(listOf<Any?>("background", true), listOf("state", "then").map { files("kv.get", "key" to it) })
        restart()
        assertSame(last, session.value)
        assertNull(last.snapshot(durable = true))
    }

    @Test
    fun stoppingDoesNotWaitForEverForAnAppThatNeverRests() = runApp(script("tick: () => outputs.push([4, 0])")) {
        session.deliver(mapOf(), "tick")
        session.stop(patience = 50.milliseconds)
        assertNull(session.snapshot(durable = false))
    }
}
