package dev.dunlin.engine

import kotlinx.coroutines.CoroutineScope

internal const val ENGINE_THREAD_NAME = "dunlin-engine"

/** QuickJS recurses on the native stack, and a background thread gets 1 MiB or less unless it asks. */
internal const val ENGINE_STACK_BYTES = 8L * 1024 * 1024

/** Starts a thread that runs [work] and its child coroutines, and ends with them. */
internal expect fun startEngineThread(work: suspend CoroutineScope.() -> Unit)

/** Waits for [work] where JavaScript is on the stack, and so nothing can suspend. */
internal expect fun <T> blockEngineThread(work: suspend () -> T): T
