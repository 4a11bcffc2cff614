package dev.dunlin.session

import dev.dunlin.device.Capability
import dev.dunlin.device.DeviceException
import dev.dunlin.files.Files
import dev.dunlin.files.TestDisk
import dev.dunlin.files.fileCapabilities
import dev.dunlin.generated.DeviceErrorCode
import dev.dunlin.generated.Limits
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeout
import kotlinx.coroutines.yield
import okio.Path.Companion.toOkioPath
import org.junit.Rule
import org.junit.rules.TemporaryFolder
import java.util.concurrent.CountDownLatch
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

@OptIn(DunlinHarnessApi::class)
class CapabilityTest {
    @get:Rule
    val temporary = TemporaryFolder()

    private val events = Channel<String>(Channel.UNLIMITED)
    private val proceed = CompletableDeferred<Unit>()
    private val engineMayGo = CountDownLatch(1)

    private val probe = object : Capability("probe") {
        init {
            onCall("echo") { it }
            onCall("nothing") {}
            onCall("denied") { throw DeviceException(DeviceErrorCode.Denied, "No.") }
            onCall("broken") { error("Oops.") }
            onCall("timeout") { withTimeout(1) { awaitCancellation() } }
            onCall("odd") { Regex("") }
            onCall("huge") { ByteArray(20_000) }
            onCall("stubborn") {
                events.send("started")
                try {
                    awaitCancellation()
                } catch (_: Exception) {
                    withContext(NonCancellable) { events.send("cancelled") }
                }
            }
            onStream("items") { flowOf(1, 2, Regex(""), 4) }
            onStream("samples", continuous = true) {
                flow {
                    proceed.await()
                    for (sample in 1..100) emit(sample)
                    engineMayGo.countDown()
                }
            }
            onQuery("twice") { 2 * it as Long }
            onQuery("block") {
                proceed.complete(Unit)
                engineMayGo.await()
            }
        }
    }

    private val code = script(
        "send: (all) => outputs.push(...all), " +
            "query: (query) => decode(__dunlinQuery(Uint8Array.from(encode(query)))), " +
            "ask: (query) => outputs.push([2, 'info', JSON.stringify(app.query(query))]), " +
            "abort() { Promise.reject(Object.assign(new Error('Ended'), { name: 'AbortError' })) }",
    )

    private fun app(more: List<Capability> = emptyList(), test: suspend TestApp.() -> Unit) =
        runApp(code, Limits(messageBytes = 10_000), capabilities = more + probe, test = test)

    private fun start(id: Int, method: Any, args: Any? = null) = listOf(7, id, method, args)

    private fun TestApp.send(vararg outputs: List<Any?>) = session.deliver(mapOf(), "send", outputs.toList())

    private suspend fun TestApp.reply(method: Any, args: Any? = null) = logged { send(start(1, method, args)) }.single()

    private suspend fun TestApp.awaitLog(start: String) {
        while (logs.none { it.startsWith(start) }) yield()
    }

    private fun files(disk: TestDisk = TestDisk()) =
        temporary.root.toOkioPath().let { fileCapabilities(disk, it, it, Limits()) }

    @Test
    fun helloListsWhatIsOnOffer() = app(files()) {
        assertContains(logs.single(), """["storage","kv","state","probe","clock"]""")
    }

    @Test
    fun aCallGetsOneResultOrOneError() = app(files()) {
        assertEquals("""[8,1,0,{"a":["é"]}]""", reply("probe.echo", mapOf("a" to listOf("é"))))
        assertEquals("[8,1,0,null]", reply("probe.nothing"))
        assertEquals("""[8,1,1,{"code":"denied","message":"No."}]""", reply("probe.denied"))
        assertEquals("""[8,1,1,{"code":"failed","message":"Oops."}]""", reply("probe.broken"))
        assertContains(reply("probe.timeout"), """"code":"failed"""")
        assertContains(reply("probe.odd"), """"failed","message":"The result was not sent. An instance of Regex""")
        assertContains(reply("probe.huge"), "pass the limit messageBytes (10000)")
        assertContains(reply("probe.missing"), "unavailable")
        assertContains(reply(9999), "unavailable")
        assertContains(
            reply(10, mapOf("key" to 5)),
            """"invalid","message":"Expected a string but found 5, at .key."""",
        )
    }

    @Test
    fun aStreamEndsAtAnItemThatCannotCross() = app {
        logs.clear()
        send(start(1, "probe.items"))
        awaitLog("[8,1,1,")
        harness.awaitIdle()
        assertEquals(listOf("[8,1,2,1", "[8,1,2,2", "[8,1,1,{"), logs.map { it.take(8) })
    }

    @Test
    fun aBusyEngineGetsOnlyTheFirstAndLastOfAContinuousStream() = app {
        logged { send(start(1, "probe.samples")) }
        session.deliver(mapOf(), "ask", listOf("probe.block", null))
        awaitLog("[8,1,0,")
        assertEquals(listOf("[0,null]", "[8,1,2,1]", "[8,1,2,100]", "[8,1,0,null]"), logs)
    }

    @Test
    fun cancellingOrClosingCancelsTheCoroutineAndDropsItsReply() = app {
        send(start(1, "probe.stubborn"))
        assertEquals("started", events.receive())
        assertEquals(emptyList(), logged { send(listOf(8, 1)) })
        assertEquals("cancelled", events.receive())
        send(start(2, "probe.stubborn"))
        assertEquals("started", events.receive())
        session.close()
        assertEquals("cancelled", events.receive())
    }

    @Test
    fun aQueryIsAnsweredAtOnce() = app {
        assertEquals(listOf("[0,42]"), call("ask", listOf("probe.twice", 21)))
        assertContains(call("ask", listOf("probe.twice", "a")).single(), "failed")
        assertContains(call("ask", listOf("probe.echo", 1)).single(), "unavailable")
    }

    @Test
    fun writesAlreadyMadeAreFinishedInOrderAfterTheSessionCloses() {
        val diskMayGo = CountDownLatch(1)
        app(files(TestDisk { diskMayGo.await() })) {
            val writes = Array(20) { start(it, 11, mapOf("key" to "a", "value" to it)) }
            send(*writes, listOf(8, 19), listOf(2, "info", "sent"))
            awaitLog("sent")
            session.close()
            diskMayGo.countDown()
        }
        assertEquals(19L, Files(temporary.root.toOkioPath())("kv.get", "key" to "a"))
    }

    @Test
    fun loadingStateWaitsForAnEarlierSave() = app(files(TestDisk { if (it == "atomicMove") Thread.sleep(200) })) {
        send(start(1, 16, mapOf("key" to "a", "value" to 7)), listOf(2, "info", "sent"))
        awaitLog("sent")
        assertContains(call("ask", listOf(15, mapOf("key" to "a"))), "[0,7]")
    }

    @Test
    fun anAbortErrorThatNothingHandlesIsNoFault() = app {
        call("abort")
        assertEquals(emptyList(), errors)
    }

    @Test
    fun twoCapabilitiesCannotShareAName() {
        assertContains(assertFailsWith<IllegalArgumentException> { app(listOf(probe)) {} }.message.orEmpty(), "probe")
    }
}
