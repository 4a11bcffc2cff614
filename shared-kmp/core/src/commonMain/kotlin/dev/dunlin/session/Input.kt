package dev.dunlin.session

import dev.dunlin.tree.NodeId
import dev.dunlin.wire.CborWriter
import dev.dunlin.wire.Tag

/** One input, already encoded so that its sender cannot change it. [sample] is null if it is discrete. */
internal class Input(val bytes: ByteArray, val sample: Sample? = null)

/** Marks an input as part of a continuous stream. The first and last of a gesture are not [droppable]. */
internal class Sample(val stream: Any, val droppable: Boolean) {
    constructor(node: NodeId, tag: Tag, droppable: Boolean) : this(node to tag, droppable)
}

/** The most that a batch adds to its inputs: the array's head and the time. */
internal const val BATCH_OVERHEAD_BYTES = 14

internal fun encodeInput(maxNesting: Int, vararg fields: Any?): ByteArray = CborWriter(maxNesting).run {
    array(fields.size)
    for (field in fields) value(field)
    finish()
}

internal fun encodeBatch(time: Double, inputs: List<Input>): ByteArray = CborWriter(maxNesting = 0).run {
    array(inputs.size + 1)
    value(time)
    for (input in inputs) encoded(input.bytes)
    finish()
}

/** Drops each sample that a newer one of its stream makes useless, unless a discrete input lies between the two. */
internal fun coalesce(inputs: List<Input>): List<Input> {
    val superseded = HashSet<Any>()
    return inputs.asReversed().filter { input ->
        val sample = input.sample
        when {
            sample == null -> true.also { superseded.clear() }
            sample.droppable -> superseded.add(sample.stream)
            else -> true.also { superseded.remove(sample.stream) }
        }
    }.asReversed()
}
