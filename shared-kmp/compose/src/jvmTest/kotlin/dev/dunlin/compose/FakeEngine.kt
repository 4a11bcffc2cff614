package dev.dunlin.compose

import dev.dunlin.engine.Engine
import dev.dunlin.engine.EngineFault
import dev.dunlin.engine.Script
import dev.dunlin.engine.Step
import dev.dunlin.generated.Limits
import dev.dunlin.wire.Cbor
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.CopyOnWriteArrayList

/** A map with integer keys, which the codec writes for nobody, as only a runtime sends one. */
internal class PropsMap(val entries: Map<Int, Any?>)

/** Runs no JavaScript. It records its inputs, and answers each turn with whatever a test has queued. */
internal class FakeEngine :
    Engine,
    Script {
    val inputs = CopyOnWriteArrayList<List<*>>()
    val outputs = ConcurrentLinkedQueue<List<Any?>>(listOf(listOf(0, 1, true)))

    override suspend fun load(bundle: ByteArray, limits: Limits, query: (ByteArray) -> ByteArray) = this

    override suspend fun receive(batch: ByteArray): EngineFault? {
        inputs.addAll((Cbor.decode(batch) as List<*>).drop(1).map { it as List<*> })
        return null
    }

    override suspend fun step() = Step(encode(generateSequence(outputs::poll).toList()), null)

    override fun close() = Unit

    private fun encode(value: Any?): ByteArray = when (value) {
        is List<*> -> indefinite(0x9F, value)
        is PropsMap -> indefinite(0xBF, value.entries.flatMap { listOf(it.key, it.value) })
        else -> Cbor.encode(value)
    }

    private fun indefinite(head: Int, items: List<*>) =
        items.fold(byteArrayOf(head.toByte())) { bytes, item -> bytes + encode(item) } + 0xFF.toByte()
}
