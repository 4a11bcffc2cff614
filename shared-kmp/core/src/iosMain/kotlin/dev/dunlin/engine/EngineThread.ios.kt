package dev.dunlin.engine

import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.runBlocking
import platform.Foundation.NSQualityOfServiceUserInitiated
import platform.Foundation.NSThread

internal actual fun startEngineThread(work: suspend CoroutineScope.() -> Unit) {
    val thread = NSThread(block = { runBlocking(block = work) })
    thread.name = ENGINE_THREAD_NAME
    thread.stackSize = ENGINE_STACK_BYTES.toULong()
    thread.qualityOfService = NSQualityOfServiceUserInitiated
    thread.start()
}

internal actual fun <T> blockEngineThread(work: suspend () -> T): T = runBlocking { work() }
