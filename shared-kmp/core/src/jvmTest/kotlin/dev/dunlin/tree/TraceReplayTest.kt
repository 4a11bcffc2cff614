package dev.dunlin.tree

import dev.dunlin.errors.ErrorMapper
import dev.dunlin.generated.Limits
import dev.dunlin.generated.Widget
import dev.dunlin.props.Props
import dev.dunlin.session.Output
import dev.dunlin.session.OutputReader
import dev.dunlin.wire.Cbor
import dev.dunlin.wire.ReferenceDecoder
import java.io.File
import java.math.BigInteger
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue
import kotlin.test.fail

/** Replays what the runtime sent while it made random edits, and compares each step with a fresh render. */
class TraceReplayTest {
    @Test
    fun everyPatchedTreeEqualsAFreshRender() {
        val files = File("specs/traces").listFiles().orEmpty().filter { it.extension == "cbor" }
        assertTrue(files.isNotEmpty(), "There are no traces in specs/traces.")
        files.sorted().forEach(::replay)
    }

    private fun replay(file: File) {
        val trace = ReferenceDecoder(file.readBytes()).read() as Map<*, *>
        assertEquals(BigInteger.ONE, trace["version"], file.name)
        val steps = (trace["steps"] as List<*>).map { it as Map<*, *> }
        assertTrue(steps.isNotEmpty(), "${file.name} has no steps.")
        val root = Node(NodeId(0), Widget.Root, parent = null)
        val reader = OutputReader(root, Limits(), ErrorMapper(Limits()) { null }, { apply(it, file) }, onWake = {})
        for ((index, step) in steps.withIndex()) {
            reader.read(step["output"] as ByteArray)
            compare(step["tree"] as List<*>, root, "${file.name}, step $index, Root")
        }
    }

    private fun apply(output: Output, file: File) {
        when (output) {
            is Output.Update -> output.commit?.apply()
            is Output.Failure -> fail("${file.name}: ${output.error}")
            else -> Unit
        }
    }

    private fun compare(expected: List<*>, node: Node, path: String) {
        assertEquals((expected[0] as BigInteger).toInt(), node.widget.tag, path)
        // A prop that is unknown or of the wrong type throws here, so it cannot pass by being unset on both sides.
        val props = (expected[1] as Map<*, *>).entries.fold(Props.Empty) { all, (key, value) ->
            val tag = (key as BigInteger).toInt()
            all.with(tag, value?.let { node.widget.specs.getValue(tag).type.read(Cbor.decode(Cbor.encode(it))) })
        }
        assertEquals(props, node.props, path)
        assertEquals(expected.size - 2, node.children.size, "the children of $path")
        for ((index, child) in node.children.withIndex()) compare(expected[index + 2] as List<*>, child, "$path/$index")
    }
}
