package dev.dunlin.desktop.serve

import dev.dunlin.errors.AppError
import dev.dunlin.generated.LogLevel
import dev.dunlin.session.SessionListener

/** What an app has said since the last reply. */
internal class Journal : SessionListener {
    private val turns = mutableListOf<ByteArray>()
    private val logs = mutableListOf<String>()
    private val errors = mutableListOf<Map<String, String>>()
    private val hostEvents = mutableListOf<Map<String, Any?>>()
    private var exited = false

    fun onOutput(bytes: ByteArray) {
        turns += bytes
    }

    override fun onLog(level: LogLevel, text: String) {
        logs += text
    }

    override fun onError(error: AppError) {
        errors += mapOf("message" to error.message, "stack" to error.stack)
    }

    override fun onEvent(event: String, payload: Any?) {
        hostEvents += mapOf("event" to event, "payload" to payload)
    }

    override fun onExit() {
        exited = true
    }

    fun take(): Map<String, Any> = mapOf(
        "turns" to turns.drain(),
        "logs" to logs.drain(),
        "errors" to errors.drain(),
        "hostEvents" to hostEvents.drain(),
        "exited" to exited,
    )

    private fun <T> MutableList<T>.drain(): List<T> = toList().also { clear() }
}
