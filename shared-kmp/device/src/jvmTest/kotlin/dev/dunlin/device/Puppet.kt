package dev.dunlin.device

import dev.dunlin.engine.Engine
import dev.dunlin.engine.EngineFault
import dev.dunlin.engine.Script
import dev.dunlin.engine.Step
import dev.dunlin.generated.Limits
import dev.dunlin.wire.Cbor
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.CopyOnWriteArrayList

/** A props map, whose keys are tags. */
class Tagged(vararg val entries: Pair<Int, Any?>)

/** An engine that says what a test has queued, and keeps all that it is told. */
class Puppet :
    Engine,
    Script {
    val heard = CopyOnWriteArrayList<List<*>>()
    val lines = ConcurrentLinkedQueue<List<Any?>>()
    private var greeted = false

    override suspend fun load(bundle: ByteArray, limits: Limits, query: (ByteArray) -> ByteArray) =
        apply { greeted = false }

    override suspend fun receive(batch: ByteArray): EngineFault? =
        null.also { (Cbor.decode(batch) as List<*>).filterIsInstanceTo<List<*>, _>(heard) }

    /** The first turn of each session must greet, whether or not the test has said anything by then. */
    override suspend fun step(): Step {
        val greeting = if (greeted) emptyList() else listOf(listOf(0, 1, true))
        greeted = true
        return Step(bytesOf(greeting + generateSequence(lines::poll)), null)
    }

    override fun close() = Unit

    private fun bytesOf(value: Any?): ByteArray {
        val (head, items) = when (value) {
            is List<*> -> 0x9F to value
            is Tagged -> 0xBF to value.entries.flatMap { it.toList() }
            else -> return Cbor.encode(value)
        }
        return byteArrayOf(head.toByte()) + items.flatMap { bytesOf(it).asList() } + 0xFF.toByte()
    }
}
