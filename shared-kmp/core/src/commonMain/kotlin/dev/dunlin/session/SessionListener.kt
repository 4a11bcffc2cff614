package dev.dunlin.session

import dev.dunlin.errors.AppError
import dev.dunlin.generated.LogLevel

/** What a shell hears from its session. Every call is on the UI thread, and none comes after the session is closed. */
public interface SessionListener {
    /** The app's console, and the host's warnings. */
    public fun onLog(level: LogLevel, text: String) {}

    /** Called once for each error. */
    public fun onError(error: AppError) {}

    /** The app sent an event to `"host"`. The payload is a value as `Cbor.decode` gives it. */
    public fun onEvent(event: String, payload: Any?) {}

    /** Back had nothing left to close. */
    public fun onExit() {}
}
