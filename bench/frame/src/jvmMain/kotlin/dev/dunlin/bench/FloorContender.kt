package dev.dunlin.bench

import androidx.compose.runtime.Composable
import dev.dunlin.engine.QuickJsEngine
import dev.dunlin.generated.Limits
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.asCoroutineDispatcher
import kotlinx.coroutines.async
import kotlinx.coroutines.launch
import java.util.concurrent.Executors

/** It ends each turn at once, with no output. */
private const val EMPTY_BUNDLE = "globalThis.__dunlin = { receive() {}, step: () => Uint8Array.of(0x80) };"

/**
 * [HandWritten], but a tap takes the shortest way through an engine on a thread of its own: a turn in which nothing is
 * decoded, rendered or applied. No tuning of the runtime or the renderer could make Dunlin quicker than this.
 */
internal class FloorContender(private val meter: Meter) : Contender {
    private val thread = Executors.newSingleThreadExecutor { Thread(it, ENGINE_THREAD) }
    private val engine = CoroutineScope(thread.asCoroutineDispatcher())
    private val script = engine.async { QuickJsEngine().load(EMPTY_BUNDLE.encodeToByteArray(), Limits()) { it } }
    private var changed = CompletableDeferred<Unit>()

    @Composable
    override fun Content() = HandWritten { change ->
        engine.launch {
            script.await().run {
                receive(byteArrayOf(0))
                checkNotNull(step().output)
            }
            launch(meter.ui) {
                change()
                changed.complete(Unit)
            }
        }
    }

    override suspend fun answer(input: () -> Unit) {
        changed = CompletableDeferred()
        input()
        changed.await()
    }
}
