package dev.dunlin.device

import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Job
import kotlinx.coroutines.SupervisorJob
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.getAndUpdate
import kotlinx.coroutines.launch

/** Does pieces of work one at a time, in order. It belongs to no session, so nothing cancels them. Any thread. */
internal class Lane(dispatcher: CoroutineDispatcher) {
    private val scope = CoroutineScope(SupervisorJob() + dispatcher)
    private val last = MutableStateFlow<Job?>(null)
    private val lastOfEach = MutableStateFlow(emptyMap<Capability, Job>())

    /** Gives a job that ends when [work], which must not throw, has been done. */
    fun add(capability: Capability, work: suspend () -> Unit): Job {
        val done = Job()
        val before = last.getAndUpdate { done }
        lastOfEach.getAndUpdate { it + (capability to done) }
        scope.launch {
            before?.join()
            work()
        }.invokeOnCompletion { done.complete() }
        return done
    }

    /** The newest work of [capability], unless it has been done. */
    fun unfinished(capability: Capability): Job? = lastOfEach.value[capability]?.takeIf { it.isActive }
}
