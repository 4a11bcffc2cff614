package dev.dunlin.session

import dev.dunlin.device.Reply
import dev.dunlin.props.EventKey
import dev.dunlin.tree.Node
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlinx.coroutines.Job
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.update
import kotlinx.coroutines.joinAll
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeoutOrNull
import kotlin.concurrent.Volatile
import kotlin.time.Duration.Companion.seconds

private const val ROUNDS_UNTIL_IDLE = 10_000
private val CALL_PATIENCE = 5.seconds

/** Marks what a shell needs in order to run an app under test. */
@RequiresOptIn("This is for shells that run an app under test. An app that ships has no use for it.")
@Retention(AnnotationRetention.BINARY)
public annotation class DunlinHarnessApi

/** A clock that stands still until [SessionHarness.advance] moves it. */
@DunlinHarnessApi
public class VirtualClock(start: Double = 0.0) : Clock {
    private val time = MutableStateFlow(start)

    override fun now(): Double = time.value

    override suspend fun sleepUntil(time: Double) {
        this.time.first { it >= time }
    }

    internal fun moveTo(target: Double) = time.update { maxOf(it, target) }
}

/**
 * Lets a test watch and pace [session]. Make it before starting the session. Its suspending functions may be called
 * from any thread, as long as the UI thread is not blocked meanwhile.
 */
@DunlinHarnessApi
public class SessionHarness(private val session: Session) {
    /** Gets each turn's output as it crossed the bridge, on the UI thread, before it is applied or held. */
    @Volatile
    public var onOutput: (ByteArray) -> Unit = {}

    private val overdue = MutableStateFlow(emptySet<Job>())
    private var holding = false
    private val held = ArrayDeque<Output.Update>()

    /** How many commits are being held. */
    @Volatile
    public var heldCommits: Int = 0
        private set

    init {
        session.presenter.intercept = { output ->
            if (output is Output.Raw) onOutput(output.bytes)
            (holding && output is Output.Update).also { if (it) hold(output as Output.Update) }
        }
    }

    /**
     * Returns once every input so far, every timer that is due and every call's reply has had its turn, or the session
     * has stopped. It does not wait for streams, nor for more than five seconds for a call that is not a write.
     */
    public suspend fun awaitIdle() {
        idleUntil()
    }

    /**
     * Has [answer] stand in for each method that is given to [script], and for all that the session lacks. It gives
     * `[outcome, value]` as the wire has them, or null to leave a call open. Call it before starting the session.
     */
    public fun standIn(answer: suspend (method: String, args: Any?) -> List<Any?>?) {
        session.calls.standIn = StandIn { method, args ->
            answer(method, args)?.let { (outcome, value) -> Reply((outcome as Number).toInt(), value) }
        }
    }

    /** Gives [method] to the [standIn], with its open calls. For the UI thread. */
    public fun script(method: String) {
        checkNotNull(session.calls.standIn) { "Call standIn first." }.scripted.update { it + method }
        session.calls.restart(method)
    }

    /** Sends [item] to each open stream of [method]. For the UI thread. */
    public fun emit(method: String, item: Any?): Unit = session.calls.emit(method, item)

    /** Moves the session's [clock] on by [ms], stopping for a turn at each time that the app asked to be woken. */
    public suspend fun advance(clock: VirtualClock, ms: Double) {
        require(ms >= 0 && ms.isFinite()) { "A clock cannot advance by $ms ms." }
        val target = clock.now() + ms
        while (true) {
            val wake = idleUntil()
            if (clock.now() >= target) return
            clock.moveTo(minOf(wake ?: target, target))
        }
    }

    /** Keeps later commits, and their commands, from the tree. Inputs go on, naming the last commit applied. */
    public suspend fun holdCommits(): Unit = withContext(session.ui) { holding = true }

    /** Applies the oldest [count] commits and goes on holding; or with no count applies all, and stops holding. */
    public suspend fun releaseCommits(count: Int? = null): Unit = withContext(session.ui) {
        val keep = if (count == null) 0 else heldCommits - count
        while (held.isNotEmpty() && (heldCommits > keep || held.first().commit == null)) {
            val update = held.removeFirst()
            if (update.commit != null) heldCommits--
            session.presenter.apply(update)
        }
        if (count == null) holding = false
    }

    /** Sends the event of [node] that has this [tag], with a [payload] as the wire has it. For the UI thread. */
    public fun raise(node: Node, tag: Int, payload: Any?) {
        session.send(node, EventKey(Tag(tag), Scalars.value), payload)
    }

    /** Gives the time of the next wake. */
    private suspend fun idleUntil(): Double? {
        val calls = session.calls
        repeat(ROUNDS_UNTIL_IDLE) {
            val started = calls.started.value
            calls.lastOrdered?.join()
            val working = calls.working.children.toSet() - overdue.value
            if (working.isNotEmpty() && withTimeoutOrNull(CALL_PATIENCE) { working.joinAll() } == null) {
                overdue.update { it + working }
            }
            val wake = session.mailbox.awaitIdle()
            if (calls.started.value == started) return wake
        }
        error("The app is still busy after $ROUNDS_UNTIL_IDLE turns. Look for a call that keeps setting itself off.")
    }

    private fun hold(update: Output.Update) {
        held += update
        if (update.commit != null) heldCommits++
    }
}
