package dev.dunlin.session

import dev.dunlin.tree.Node

/** Something that the app asked the renderer to do, once. */
public sealed interface Command {
    /** What it acts on, which must have been laid out first. */
    public val node: Node?

    /** Gives a text field the focus. */
    public class Focus internal constructor(override val node: Node) : Command

    /** Takes the focus from whatever has it. */
    public data object Blur : Command {
        override val node: Node? get() = null
    }

    /** Scrolls a List or a Carousel to an item, or a Scroll to a child. [index] may be beyond the last. */
    public class ScrollTo internal constructor(override val node: Node, public val index: Int) : Command
}
