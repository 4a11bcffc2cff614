package dev.dunlin.session

import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Job
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.launch

/** Carries inputs to the engine's thread. Any thread may post, and never waits. Only the engine's thread takes. */
internal class Mailbox(private val clock: Clock, private val messageBytes: Int) {
    private sealed interface Letter

    private class Deliver(val input: Input) : Letter

    private class AwaitIdle(val wake: CompletableDeferred<Double?>) : Letter

    private data object Alarm : Letter

    private val letters = Channel<Letter>(Channel.UNLIMITED) { (it as? AwaitIdle)?.wake?.complete(null) }
    private val waiting = ArrayList<AwaitIdle>()
    private var inputs = ArrayList<Input>()

    /** Puts [input] ahead of all others. Only for before the engine's thread starts. */
    fun postFirst(input: Input) = inputs.add(0, input)

    /** When the runtime wants its next batch. For the engine's thread. */
    var wake: Double? = null

    fun post(input: Input) {
        letters.trySend(Deliver(input))
    }

    /** Returns once nothing is queued or due, or the engine has stopped, with the time of the next wake. */
    suspend fun awaitIdle(): Double? {
        val letter = AwaitIdle(CompletableDeferred())
        return if (letters.trySend(letter).isSuccess) letter.wake.await() else null
    }

    /** Waits for an input or for [wake], and gives the batch. While there is neither, nothing wakes the thread. */
    suspend fun nextBatch(): ByteArray {
        while (true) {
            while (true) sort(letters.tryReceive().getOrNull() ?: break)
            val now = clock.now()
            val due = wake?.let { it <= now } == true
            if (due) wake = null
            if (due || inputs.isNotEmpty()) return encodeBatch(now, takeInputs())
            release(wake)
            sort(awaitLetter())
        }
    }

    /** For the engine's thread, as it stops. Later inputs are dropped. */
    fun close() {
        letters.cancel()
        release(null)
    }

    private suspend fun awaitLetter(): Letter = coroutineScope {
        val alarm: Job? = wake?.let { time ->
            launch {
                clock.sleepUntil(time)
                letters.trySend(Alarm)
            }
        }
        letters.receive().also { alarm?.cancel() }
    }

    private fun sort(letter: Letter) {
        when (letter) {
            is Deliver -> inputs += letter.input
            is AwaitIdle -> waiting += letter
            Alarm -> Unit
        }
    }

    private fun release(nextWake: Double?) {
        for (letter in waiting) letter.wake.complete(nextWake)
        waiting.clear()
    }

    /** As many as fit in one message. The rest stay for the next. */
    private fun takeInputs(): List<Input> {
        val all = coalesce(inputs)
        var size = BATCH_OVERHEAD_BYTES.toLong()
        val fitting = all.takeWhile {
            size += it.bytes.size
            size <= messageBytes
        }.ifEmpty { all.take(1) }
        inputs = ArrayList(all.subList(fitting.size, all.size))
        return fitting
    }
}
