package dev.dunlin.bench

import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.Dispatchers
import java.lang.management.ManagementFactory
import kotlin.coroutines.CoroutineContext

internal const val ENGINE_THREAD = "dunlin-engine"

/** In nanoseconds: by the clock, and the CPU time of each thread. */
internal data class Cost(val elapsed: Long = 0, val ui: Long = 0, val engine: Long = 0) {
    operator fun plus(other: Cost) = Cost(elapsed + other.elapsed, ui + other.ui, engine + other.engine)

    operator fun minus(other: Cost) = Cost(elapsed - other.elapsed, ui - other.ui, engine - other.engine)

    operator fun div(count: Int) = Cost(elapsed / count, ui / count, engine / count)

    override fun toString() = "$elapsed $ui $engine"
}

/** Tells what work costs. For the UI thread. */
internal class Meter {
    private val threads = ManagementFactory.getThreadMXBean()
    private val engine by lazy { Thread.getAllStackTraces().keys.single { it.name == ENGINE_THREAD }.id }

    /** What the tasks given to [ui] have cost that thread so far. */
    var tasks = Cost()
        private set

    /** The UI thread, for a session, whose commits are applied between frames. */
    val ui = object : CoroutineDispatcher() {
        override fun dispatch(context: CoroutineContext, block: Runnable) =
            Dispatchers.Main.dispatch(context) { tasks += ofThisThread(block::run) }
    }

    /** The CPU time that the engine has used so far. */
    fun engineTotal() = Cost(engine = threads.getThreadCpuTime(engine))

    fun uiTotal() = Cost(System.nanoTime(), threads.currentThreadCpuTime)

    inline fun ofThisThread(work: () -> Unit): Cost {
        val before = uiTotal()
        work()
        return uiTotal() - before
    }

    inline fun ofBothThreads(work: () -> Unit): Cost {
        val before = engineTotal()
        return ofThisThread(work) + engineTotal() - before
    }
}
