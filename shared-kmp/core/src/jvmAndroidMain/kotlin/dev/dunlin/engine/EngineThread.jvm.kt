package dev.dunlin.engine

import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.runBlocking

internal actual fun startEngineThread(work: suspend CoroutineScope.() -> Unit) {
    val thread = Thread(null, { runBlocking(block = work) }, ENGINE_THREAD_NAME, ENGINE_STACK_BYTES)
    thread.isDaemon = true
    thread.start()
}

internal actual fun <T> blockEngineThread(work: suspend () -> T): T = runBlocking { work() }
