package dev.dunlin.session

import dev.dunlin.tree.NodeId
import dev.dunlin.wire.Tag
import kotlin.test.Test
import kotlin.test.assertEquals

class CoalesceTest {
    /** A letter and a number is a move on that letter's node, a bracket is a start or an end, and `tap` is discrete. */
    private fun kept(inputs: String) = coalesce(
        inputs.split(" ").map { word ->
            val sample = Sample(NodeId(word[0].code.toLong()), Tag(44), droppable = word[1].isDigit())
            Input(word.encodeToByteArray(), sample.takeIf { word != "tap" })
        },
    ).joinToString(" ") { it.bytes.decodeToString() }

    @Test
    fun aGestureKeepsItsFirstItsNewestAndItsLast() = assertEquals("a[ a3 a] a[ a5", kept("a[ a1 a2 a3 a] a[ a4 a5"))

    @Test
    fun streamsDoNotReplaceEachOther() = assertEquals("a2 b2", kept("a1 b1 a2 b2"))

    @Test
    fun nothingIsDroppedAcrossADiscreteInput() = assertEquals("a2 tap tap a4", kept("a1 a2 tap tap a3 a4"))
}
