package dev.dunlin.android

import android.util.Log
import dev.dunlin.errors.AppError
import dev.dunlin.generated.LogLevel
import dev.dunlin.session.SessionListener

internal const val LOG_TAG = "Dunlin"

/** Sends an app's log to Logcat, and holds its messages while no activity is there to take them. */
internal class Messages : SessionListener {
    sealed interface Message

    class Event(val name: String, val payload: Any?) : Message

    data object Exit : Message

    private val waiting = ArrayDeque<Message>()

    var receiver: ((Message) -> Unit)? = null
        set(value) {
            field = value
            deliver()
        }

    override fun onEvent(event: String, payload: Any?) = deliver(Event(event, payload))

    override fun onExit() = deliver(Exit)

    override fun onLog(level: LogLevel, text: String) {
        val priority = when (level) {
            LogLevel.Debug -> Log.DEBUG
            LogLevel.Info -> Log.INFO
            LogLevel.Warn -> Log.WARN
            LogLevel.Error -> Log.ERROR
        }
        Log.println(priority, LOG_TAG, text)
    }

    override fun onError(error: AppError) = onLog(LogLevel.Error, "${error.message}\n${error.stack}".trimEnd())

    private fun deliver(message: Message? = null) {
        message?.let(waiting::addLast)
        while (true) {
            val receive = receiver ?: return
            receive(waiting.removeFirstOrNull() ?: return)
        }
    }
}
