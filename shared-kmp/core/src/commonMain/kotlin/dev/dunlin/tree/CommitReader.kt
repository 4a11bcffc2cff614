package dev.dunlin.tree

import dev.dunlin.generated.Limits
import dev.dunlin.generated.PatchKind
import dev.dunlin.generated.Widget
import dev.dunlin.props.PropSpec
import dev.dunlin.wire.CborReader
import dev.dunlin.wire.WireException
import dev.dunlin.wire.at
import dev.dunlin.wire.readValue
import dev.dunlin.wire.toKind

/**
 * Turns commits on the wire into [Commit]s for the tree below [root]. It belongs to the engine's thread, and is ahead
 * of the nodes by whatever commits the UI thread has yet to apply.
 */
internal class CommitReader(root: Node, private val limits: Limits, private val warn: (String) -> Unit) {
    private val drafts = hashMapOf(root.id to Draft(root, parent = null))
    private val warned = HashSet<Pair<Widget, Long>>()
    private var highestId = root.id.value
    private var lastNumber = 0L

    fun find(id: NodeId): Node? = drafts[id]?.node

    /**
     * Reads what follows a commit's kind.
     *
     * @throws WireException if the commit is refused, in which case nothing has changed.
     */
    fun read(fields: CborReader.Items): Commit {
        val number = fields.natural("a commit's number")
        if (number <= lastNumber) throw WireException("Commit $number cannot follow commit $lastNumber")
        val transaction = Transaction(drafts, highestId, limits)
        try {
            var index = 0
            while (fields.next()) {
                at({ "patch $index of commit $number " }) { transaction.patch(fields.reader.array("a patch")) }
                index++
            }
            return transaction.accept(number).also {
                highestId = transaction.highestId
                lastNumber = number
            }
        } catch (refusal: WireException) {
            transaction.undo()
            throw refusal
        }
    }

    private fun Transaction.patch(fields: CborReader.Items) {
        val kind = fields.natural("a patch's kind")
        val draft = find(fields.natural("a node's id"))
        when (kind.toKind()) {
            PatchKind.INSERT -> insert(draft, sibling(draft, fields.natural("before")), fields.field("a node"))
            PatchKind.SET -> setAll(draft, fields.field("a props map"))
            PatchKind.MOVE -> move(draft, fields.natural("before"))
            PatchKind.REMOVE -> remove(draft)
            PatchKind.CLEAR -> clear(draft)
            else -> throw WireException("There is no patch of kind $kind")
        }
        fields.skipRest()
    }

    /** The recursion is bounded because [Transaction.create] refuses a tree that is too deep. */
    private fun Transaction.insert(parent: Draft, before: Draft?, reader: CborReader) {
        val fields = reader.array("a node")
        val draft = create(fields.natural("a node's id"), widget(fields.natural("a widget's tag")), parent, before)
        setAll(draft, fields.field("a props map"))
        while (fields.next()) insert(draft, null, reader)
    }

    private fun widget(tag: Long): Widget = widgetsByTag[tag] ?: Widget.Unknown.also {
        warnOnce(it, tag) { "This host has no widget with tag $tag, so it shows a placeholder. Update the host." }
    }

    private fun Transaction.setAll(draft: Draft, reader: CborReader) {
        val widget = draft.node.widget
        val entries = reader.map("a node's props")
        while (entries.next()) {
            val tag = reader.natural("a prop's tag")
            val spec = widget.specs[tag.toKind()]
            if (spec != null) {
                val value = at({ "in $widget.${spec.name}" }) { reader.readValue(limits.valueNesting) }
                set(draft, tag.toInt(), value?.let { parse(widget, tag, spec, it) })
                continue
            }
            reader.skip()
            if (widget == Widget.Unknown) continue
            warnOnce(widget, tag) {
                "This host's $widget has no prop with tag $tag, so it is skipped. Update the host."
            }
        }
    }

    private fun parse(widget: Widget, tag: Long, spec: PropSpec, value: Any): Any? = try {
        spec.type.read(value)
    } catch (wrong: WireException) {
        warnOnce(widget, tag) { "$widget.${spec.name}${wrong.path} is wrong, so the prop is unset. ${wrong.reason}." }
        null
    }

    private inline fun warnOnce(widget: Widget, tag: Long, text: () -> String) {
        if (warned.add(widget to tag)) warn(text())
    }

    private companion object {
        val widgetsByTag = Widget.entries.associateBy { it.tag.toLong() }
    }
}
