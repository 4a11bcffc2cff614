package dev.dunlin.session

import dev.dunlin.device.Capability
import dev.dunlin.device.Method
import dev.dunlin.device.Reply
import dev.dunlin.engine.blockEngineThread
import dev.dunlin.generated.DeviceErrorCode
import dev.dunlin.generated.InputKind
import dev.dunlin.generated.Limits
import dev.dunlin.generated.Outcome
import dev.dunlin.generated.methodNames
import dev.dunlin.wire.CborReader
import dev.dunlin.wire.WireException
import dev.dunlin.wire.readValue
import dev.dunlin.wire.toKind
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.Job
import kotlinx.coroutines.SupervisorJob
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.collectIndexed
import kotlinx.coroutines.flow.update
import kotlinx.coroutines.job
import kotlinx.coroutines.launch
import kotlinx.coroutines.plus
import kotlinx.coroutines.yield
import kotlin.concurrent.Volatile

/** Answers in place of the capabilities, in a test. [answer] gives null to leave a call open. */
internal class StandIn(val answer: suspend (method: String, args: Any?) -> Reply?) {
    /** It takes these, and every method that the host lacks. */
    val scripted = MutableStateFlow(emptySet<String>())
}

/** The name of the method that the wire gives as a tag or a text. */
internal fun methodName(id: Any?): String = (id as? Long)?.let { methodNames[it.toKind()] } ?: id.toString()

/** One session's calls, streams and queries. For the UI thread, which [scope] runs on, unless a member says otherwise. */
internal class Calls(
    capabilities: List<Capability>,
    private val scope: CoroutineScope,
    private val limits: Limits,
    private val mailbox: Mailbox,
) {
    private class Open(val call: Output.Call) {
        var work: Job? = null
    }

    private val owners = capabilities.flatMap { owner -> owner.methods.keys.map { it to owner } }.toMap()
    private val names = capabilities.map { it.name }
    private val open = LinkedHashMap<Long, Open>()

    /** The parent of each call that is being worked on. Streams are left out, since they need never end. */
    val working = SupervisorJob(scope.coroutineContext.job)

    /** How many have been started. Any thread. */
    val started = MutableStateFlow(0L)

    /** The newest call that went to a lane. Any thread. */
    @Volatile
    var lastOrdered: Job? = null
        private set

    @Volatile
    var standIn: StandIn? = null

    val offered: List<String> get() = if (standIn == null) names else names + "*"

    init {
        val twice = names.filter { name -> names.count { it == name } > 1 }
        require(twice.isEmpty()) { "Two capabilities are named ${twice.first()}. Give the session only one." }
    }

    /** Takes [call] if it belongs in a lane. For the engine's thread, so that closing the session cannot lose it. */
    fun startOrdered(call: Output.Call): Boolean {
        val owner = owners[call.method]?.takeIf { standInFor(call.method) == null } ?: return false
        val lane = owner.lane ?: return false
        lastOrdered = lane.add(owner) { post(call.id, Reply.of { answer(call) }) }
        started.update { it + 1 }
        return true
    }

    fun start(call: Output.Call) {
        val entry = Open(call)
        open.put(call.id, entry)?.work?.cancel()
        run(entry)
    }

    fun cancel(id: Long) {
        open.remove(id)?.work?.cancel()
    }

    /** Hands the open calls of [method] over to the stand-in. */
    fun restart(method: String) = openCallsOf(method).forEach(::run)

    fun emit(method: String, item: Any?) = openCallsOf(method).forEach { reply(it, Reply.item(item)) }

    /** For the engine's thread. */
    fun query(bytes: ByteArray): ByteArray {
        val reply = try {
            val fields = CborReader(bytes).array("a query")
            val method = methodName(fields.field("a method").readValue(0))
            answerQuery(method, fields.field("arguments").readValue(limits.valueNesting))
        } catch (refusal: WireException) {
            Reply.error(DeviceErrorCode.Invalid, refusal.message.orEmpty())
        }
        return encode(reply).first
    }

    private fun answerQuery(name: String, args: Any?): Reply {
        standInFor(name)?.let { blockEngineThread { it.answer(name, args) } }?.let { return it }
        val owner = owners[name]
        val method = methodOf(name) as? Method.Query ?: return unavailable("query")
        // What is read must include what was written before, even by an earlier session.
        owner?.lane?.unfinished(owner)?.let { blockEngineThread(it::join) }
        return Reply.of { method.answer(args) }
    }

    private fun run(entry: Open) {
        val name = entry.call.method
        val standIn = standInFor(name)
        val method = methodOf(name)
        val parent = if (standIn == null && method is Method.Stream) scope else scope + working
        entry.work?.cancel()
        entry.work = parent.launch(start = CoroutineStart.LAZY) {
            val reply = when {
                standIn != null -> standIn.answer(name, entry.call.args)
                method == null -> unavailable("method")
                method is Method.Stream -> Reply.of { collect(entry, method) }
                else -> Reply.of { answer(entry.call) }
            }
            if (reply != null && coroutineContext.job.isActive) reply(entry, reply)
        }
        entry.work?.start()
        started.update { it + 1 }
    }

    private suspend fun answer(call: Output.Call): Any? = when (val method = methodOf(call.method)) {
        is Method.Call -> method.answer(call.args)
        is Method.Query -> method.answer(call.args)
        else -> error("${call.method} is not a call.")
    }

    private suspend fun collect(entry: Open, stream: Method.Stream) {
        stream.open(entry.call.args).collectIndexed { index, item ->
            reply(entry, Reply.item(item), Sample(entry, droppable = index > 0).takeIf { stream.continuous })
            // A flow that never suspends must not keep the UI thread, nor outlive its cancellation.
            yield()
        }
    }

    private fun reply(entry: Open, reply: Reply, sample: Sample? = null) {
        val id = entry.call.id
        if (open[id] === entry && post(id, reply, sample) != Outcome.ITEM) cancel(id)
    }

    /** Gives the outcome that was sent. Any thread. */
    private fun post(id: Long, reply: Reply, sample: Sample? = null): Int {
        val (bytes, outcome) = encode(reply, InputKind.REPLY, id)
        mailbox.post(Input(bytes, sample.takeIf { outcome == Outcome.ITEM }))
        return outcome
    }

    /** The [head] and then [reply], or an error in its place if it cannot cross; and which outcome that was. */
    private fun encode(reply: Reply, vararg head: Any?): Pair<ByteArray, Int> {
        val reason = try {
            val bytes = encodeInput(limits.valueNesting, *head, reply.outcome, reply.value)
            if (bytes.size <= limits.messageBytes - BATCH_OVERHEAD_BYTES) return bytes to reply.outcome
            "Its ${bytes.size} bytes pass the limit messageBytes (${limits.messageBytes})."
        } catch (refusal: WireException) {
            refusal.message
        }
        val failure = Reply.error(DeviceErrorCode.Failed, "The result was not sent. $reason")
        return encodeInput(maxNesting = 1, *head, failure.outcome, failure.value) to failure.outcome
    }

    private fun methodOf(name: String): Method? = owners[name]?.methods?.get(name)

    private fun standInFor(method: String): StandIn? =
        standIn?.takeIf { method in it.scripted.value || method !in owners }

    private fun openCallsOf(method: String): List<Open> = open.values.filter { it.call.method == method }

    private fun unavailable(what: String) = Reply.error(DeviceErrorCode.Unavailable, "This host has no such $what.")
}
