package dev.dunlin.device

import dev.dunlin.files.AppFiles
import dev.dunlin.files.fileCapabilities
import dev.dunlin.generated.AppState
import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.Env
import dev.dunlin.generated.LogLevel
import dev.dunlin.generated.PermissionStatus
import dev.dunlin.generated.Platform
import dev.dunlin.generated.Sides
import dev.dunlin.generated.TextDirection
import dev.dunlin.generated.WindowSize
import dev.dunlin.session.Bundle
import dev.dunlin.session.Session
import dev.dunlin.session.SessionListener
import dev.dunlin.session.Shell
import dev.dunlin.tree.Node
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.delay
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withTimeout
import okio.Path.Companion.toOkioPath
import java.io.File
import java.nio.file.Files
import kotlin.coroutines.ContinuationInterceptor

fun onPhone(test: suspend Phone.() -> Unit) = runBlocking {
    val folder = Files.createTempDirectory("dunlin-device").toFile()
    val phone = Phone(folder, coroutineContext[ContinuationInterceptor] as CoroutineDispatcher)
    try {
        withTimeout(60_000) { phone.test() }
    } finally {
        phone.shell.stop()
        folder.deleteRecursively()
    }
}

suspend fun until(condition: () -> Boolean) {
    while (!condition()) delay(1)
}

/** A real shell, whose app is the test and whose drivers are the test's own. */
class Phone(val folder: File, private val ui: CoroutineDispatcher) : SessionListener {
    private val stores = fileCapabilities(folder.toOkioPath())
    private val engine = Puppet()
    private var lastCall = 0L
    private var lastCommit = 0
    val device = Device(AppFiles(stores), Prompts()) {}
    val warnings = mutableListOf<String>()
    lateinit var shell: Shell
    val session: Session get() = shell.session.value

    /** What the system has put before the user, in order, and how to answer each. */
    val prompts = mutableListOf<Pair<String, CompletableDeferred<Any?>>>()
    val asked get() = prompts.map { it.first }

    /** The payloads of the events that the app got, each after its tag. */
    val events get() = engine.heard.filter { it[0] == 1L }.map { it[2] to it[4] }

    fun start(vararg capabilities: Capability) {
        val env = Env(
            Platform.Desktop, Sides(0.0, 0.0, 0.0, 0.0), WindowSize(400.0, 800.0), ColorScheme.Light, 1.0, "en",
            TextDirection.Ltr, 0.0, AppState.Active,
        )
        shell = Shell(Bundle(ByteArray(1)), engine, ui, env, stores + device.permissions + capabilities, this)
        shell.start()
    }

    suspend fun reload() {
        shell.restart()
        engine.heard.clear()
        lastCall = 0
        lastCommit = 0
    }

    suspend fun prompt(name: String): Any? = CompletableDeferred<Any?>().also { prompts += name to it }.await()

    suspend fun answer(index: Int, value: Any?) {
        until { prompts.size > index }
        prompts[index].second.complete(value)
    }

    fun permission(name: String, first: PermissionStatus = PermissionStatus.Granted) = object : PermissionDriver {
        var current = first

        override suspend fun status() = current

        override suspend fun request() = (prompt(name) as PermissionStatus).also { current = it }
    }

    fun call(method: String, vararg args: Pair<String, Any?>): Call =
        Call(++lastCall).also { say(7, it.id, method, args.toMap()) }

    suspend fun commit(vararg patches: List<Any?>) {
        say(1, ++lastCommit, *patches)
        settle()
    }

    /** Returns once all that was said has been taken up, and what that set off on the UI thread has run. */
    suspend fun settle() = repeat(3) { call("kv.keys").result() }

    fun node(id: Long): Node = generateSequence(listOf(session.root)) { level -> level.flatMap { it.children } }
        .takeWhile { it.isNotEmpty() }.flatten().first { it.id.value == id }

    override fun onLog(level: LogLevel, text: String) {
        warnings += text
    }

    private fun say(vararg output: Any?) {
        engine.lines += output.asList()
        session.focus(null)
    }

    inner class Call(val id: Long) {
        private val replies get() = engine.heard.filter { it[0] == 8L && it[1] == id }
        val items get() = replies.filter { it[2] == 2L }.map { it[3] }
        val endings get() = replies.filter { it[2] != 2L }

        fun cancel() = say(8, id)

        suspend fun item(index: Int): Any? = until { items.size > index || endings.isNotEmpty() }.let { items[index] }

        suspend fun result(): Any? = ending(0)

        /** As `code: message`. */
        suspend fun failure(): String = (ending(1) as Map<*, *>).let { "${it["code"]}: ${it["message"]}" }

        suspend fun code(): String = failure().substringBefore(':')

        private suspend fun ending(outcome: Long): Any? {
            until { endings.isNotEmpty() }
            return endings.single().also { check(it[2] == outcome) { "It ended with ${it[3]}" } }[3]
        }
    }
}

/** A commit's patch that puts two tabs on show, with [widget] as node 4 in the first. */
fun tabsWith(widget: Int, props: Tagged): List<Any?> {
    val first = listOf(2, 1, Tagged(1 to "first"), listOf(3, 4, Tagged(), listOf(4, widget, props)))
    val second = listOf(5, 1, Tagged(1 to "second"), listOf(6, 4, Tagged()))
    return listOf(0, 0, 0, listOf(1, 2, Tagged(1 to "first"), first, second))
}

fun set(node: Int, vararg props: Pair<Int, Any?>): List<Any?> = listOf(1, node, Tagged(*props))
