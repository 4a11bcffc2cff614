package dev.dunlin.session

import dev.dunlin.errors.AppError
import dev.dunlin.generated.LogLevel
import dev.dunlin.tree.Commit

/** What the engine's thread hands to the UI thread, with all reading and checking done. */
internal sealed interface Output {
    class Raw(val bytes: ByteArray) : Output

    class Ready(val development: Boolean) : Output

    /** A turn's commit, and the commands that must wait for it. */
    class Update(val commit: Commit?, val commands: List<Command>) : Output

    class Log(val level: LogLevel, val text: String) : Output

    class Failure(val error: AppError) : Output

    data object Exit : Output
}
