package dev.dunlin.session

import dev.dunlin.props.EventKey
import dev.dunlin.tree.Node
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.update
import kotlinx.coroutines.withContext
import kotlin.concurrent.Volatile

/** Marks what a shell needs in order to run an app under test. */
@RequiresOptIn("This is for shells that run an app under test. An app that ships has no use for it.")
@Retention(AnnotationRetention.BINARY)
public annotation class DunlinHarnessApi

/** A clock that stands still until [SessionHarness.advance] moves it. */
@DunlinHarnessApi
public class VirtualClock : Clock {
    private val time = MutableStateFlow(0.0)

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

    /** Returns once every input so far and every timer that is due has had its turn, or the session has stopped. */
    public suspend fun awaitIdle() {
        session.mailbox.awaitIdle()
    }

    /** Moves the session's [clock] on by [ms], stopping for a turn at each time that the app asked to be woken. */
    public suspend fun advance(clock: VirtualClock, ms: Double) {
        require(ms >= 0 && ms.isFinite()) { "A clock cannot advance by $ms ms." }
        val target = clock.now() + ms
        while (true) {
            val wake = session.mailbox.awaitIdle()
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

    private fun hold(update: Output.Update) {
        held += update
        if (update.commit != null) heldCommits++
    }
}
