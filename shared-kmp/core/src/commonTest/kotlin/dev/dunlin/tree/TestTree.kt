package dev.dunlin.tree

import dev.dunlin.generated.Limits
import dev.dunlin.generated.Widget
import dev.dunlin.wire.CborReader
import dev.dunlin.wire.message

/** A tree that takes patches as the wire has them. */
internal class TestTree(limits: Limits = Limits()) {
    val root = Node(NodeId(0), Widget.Root, parent = null)
    val warnings = mutableListOf<String>()
    private val reader = CommitReader(root, limits, warnings::add)
    private var number = 0

    fun prepare(patches: List<Any?>) = reader.read(CborReader(message(listOf(++number) + patches)).array("a commit"))

    fun commit(vararg patches: Any?) = prepare(patches.toList()).apply()

    operator fun get(id: Int) = checkNotNull(reader.find(NodeId(id.toLong())))

    /** The ids, such as `0(1(2 3))`. */
    fun outline(node: Node = root): String = "${node.id.value}" +
        if (node.children.isEmpty()) "" else node.children.joinToString(" ", "(", ")", transform = ::outline)
}

fun node(id: Int, widget: Widget, props: Map<Int, Any?> = emptyMap(), vararg children: Any) =
    listOf(id, widget.tag, props, *children)

fun column(id: Int, vararg children: Any) = node(id, Widget.Column, emptyMap(), *children)

fun text(id: Int, text: String = "") = node(id, Widget.Text, mapOf(1 to text))

fun insert(parent: Int, node: Any, before: Int = 0) = listOf(0, parent, before, node)

fun set(id: Int, vararg props: Pair<Int, Any?>) = listOf(1, id, mapOf(*props))

fun move(id: Int, before: Int) = listOf(2, id, before)

fun remove(id: Int) = listOf(3, id)

fun clear(id: Int) = listOf(4, id)
