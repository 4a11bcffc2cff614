package dev.dunlin.props

import dev.dunlin.wire.Tag

/**
 * One node's props, already parsed. It never changes, so any thread may read it. Read it through the generated class of
 * the node's widget, such as `TextProps`.
 *
 * A bit for each tag says whether it is set, and the bits below it give its place in [values]. So a read takes constant
 * time and a node pays only for the props that it has.
 */
public class Props private constructor(
    private val low: Long,
    private val high: Long,
    private val values: Array<Any?>,
) {
    /** Whether any of `CommonProps` is set. A renderer can skip them all when none is. */
    public val hasCommon: Boolean get() = high != 0L

    @Suppress("UNCHECKED_CAST")
    internal operator fun <T> get(tag: Int): T? = if (has(tag)) values[indexOf(tag)] as T else null

    internal fun listens(event: Tag): Boolean = get<Any>(event.value) == true

    /** A copy in which [tag] has [value], or is unset if that is null. */
    internal fun with(tag: Int, value: Any?): Props {
        if (get<Any>(tag) == value) return this
        val index = indexOf(tag)
        if (value != null && has(tag)) return Props(low, high, values.copyOf().also { it[index] = value })
        val changed = values.copyOf(if (value == null) values.size - 1 else values.size + 1)
        if (value == null) {
            values.copyInto(changed, index, index + 1)
        } else {
            values.copyInto(changed, index + 1, index)
            changed[index] = value
        }
        return if (tag < WORD) Props(low xor bit(tag), high, changed) else Props(low, high xor bit(tag), changed)
    }

    private fun has(tag: Int): Boolean = (if (tag < WORD) low else high) and bit(tag) != 0L

    private fun indexOf(tag: Int): Int {
        val below = bit(tag) - 1
        return if (tag < WORD) (low and below).countOneBits() else low.countOneBits() + (high and below).countOneBits()
    }

    private fun bit(tag: Int): Long = 1L shl (tag % WORD)

    override fun equals(other: Any?): Boolean {
        if (other !is Props) return false
        return low == other.low && high == other.high && values.contentEquals(other.values)
    }

    override fun hashCode(): Int = values.contentHashCode()

    override fun toString(): String = (0..<2 * WORD).filter(::has).associateWith { get<Any>(it) }.toString()

    public companion object {
        private const val WORD = 64

        /** No prop is set. */
        public val Empty: Props = Props(0, 0, emptyArray())
    }
}
