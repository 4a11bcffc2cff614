package dev.dunlin.compose.layout

import dev.dunlin.generated.Align
import dev.dunlin.generated.Justify
import kotlin.math.roundToInt

/** Where children of these [sizes] start, given the [gap] between them and the [room] that is left over. */
internal fun Justify.starts(sizes: IntArray, gap: Int, room: Int): IntArray {
    val free = room.coerceAtLeast(0).toDouble()
    val between = when (this) {
        Justify.Start, Justify.Center, Justify.End -> 0.0
        Justify.SpaceBetween -> free / maxOf(1, sizes.size - 1)
        Justify.SpaceAround -> free / maxOf(1, sizes.size)
        Justify.SpaceEvenly -> free / (sizes.size + 1)
    }
    var next = when (this) {
        Justify.Start, Justify.SpaceBetween -> 0.0
        Justify.Center -> free / 2
        Justify.End -> free
        Justify.SpaceAround -> between / 2
        Justify.SpaceEvenly -> between
    }
    return IntArray(sizes.size) { index -> next.roundToInt().also { next += sizes[index] + gap + between } }
}

/** Where a child starts across its parent, given the [room] that it leaves. */
internal fun Align.offset(room: Int): Int = when (this) {
    Align.Start, Align.Stretch -> 0
    Align.Center -> room / 2
    Align.End -> room
}
