package dev.dunlin.engine

import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlinx.coroutines.sync.Mutex

/**
 * Keeps a heap to its [limit] by stopping the script, so that QuickJS seldom has to refuse an allocation.
 *
 * QuickJS 2026-06-04 can crash the process when it refuses a small one: with room for the error but not for its stack,
 * it frees the error and then writes to it (https://github.com/bellard/quickjs/issues/533). So its own limit is set
 * well above the app's, where only a very large allocation outruns this guard, and refusing that leaves room.
 *
 * It looks from another thread, and only while a script runs. Its methods are for the engine's thread.
 */
internal class HeapGuard(private val limit: Long, private val words: RuntimeWords, private val interrupt: () -> Unit) {
    // Keeps the watcher from reading an engine that has been freed, or interrupting a later script.
    private val lock = Mutex()
    private var running = false
    private var tripped = false
    private var ceiling = limit
    private val started = Channel<Unit>(Channel.CONFLATED)

    private val watcher = CoroutineScope(Dispatchers.Default).launch {
        while (true) {
            started.receive()
            do delay(INTERVAL_MS) while (look())
        }
    }

    fun enter() {
        locked {
            running = true
            tripped = false
        }
        started.trySend(Unit)
    }

    /** Whether the guard interrupted the script that has just ended. */
    fun leave(): Boolean = locked {
        running = false
        tripped
    }

    /**
     * Whether the heap is too large even after [collect]. If so the app gets a little room above what it holds, in
     * which to recover and perhaps let go, until it is back within the limit.
     */
    fun overflowed(collect: () -> Unit): Boolean {
        if (words.heapBytes() > ceiling) collect()
        val size = words.heapBytes()
        val over = size > ceiling
        if (over || size <= limit) locked { ceiling = if (over) size + HEAP_RESERVE_BYTES else limit }
        return over
    }

    fun close() = watcher.cancel()

    private fun look(): Boolean = locked {
        if (running && words.heapBytes() > ceiling) {
            // An interrupt keeps the stack for the report, but is noticed only every 10,000 calls or loops, which may
            // be gigabytes later.
            if (tripped) words.failCalls() else interrupt()
            tripped = true
        }
        running
    }

    private inline fun <T> locked(action: () -> T): T {
        while (!lock.tryLock()) continue
        try {
            return action()
        } finally {
            lock.unlock()
        }
    }

    private companion object {
        const val INTERVAL_MS = 4L
    }
}

/** What the runtime gets in order to recover from a full heap. */
internal const val HEAP_RESERVE_BYTES = 4L * 1024 * 1024
