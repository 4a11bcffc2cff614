package dev.dunlin.tree

/**
 * How far a node is scrolled.
 *
 * @param index a List's first item in view, or a page. Null for a Scroll.
 * @param offset how far that item, or a Scroll's content, has gone past the start, in dp.
 */
public data class ScrollPlace(public val index: Int? = null, public val offset: Double = 0.0)
