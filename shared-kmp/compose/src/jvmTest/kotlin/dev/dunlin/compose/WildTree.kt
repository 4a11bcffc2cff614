package dev.dunlin.compose

import dev.dunlin.compose.theme.container
import kotlin.random.Random

/** Trees of any widgets in one another, with numbers that no careful app would write. */
internal class WildTree(private val random: Random) {
    private val numbers =
        listOf(0, 1, 7, 40, 300, 5000, 40_000, 1e9, 1e300, -1, -1e9, 1e-9, Double.NaN, Double.POSITIVE_INFINITY)
    private val common =
        "padding width height minWidth maxWidth minHeight maxHeight weight cornerRadius borderWidth opacity".split(" ")

    fun grow(depth: Int): Spec {
        val spec = if (depth == 0 || random.nextInt(5) == 0) leaf() else container(depth)
        val wild = List(random.nextInt(3)) { common.random(random) to if (random.nextInt(4) == 0) "fill" else number() }
        return Spec(spec.widget, spec.props + wild, spec.children)
    }

    private fun container(depth: Int): Spec {
        val children = List(random.nextInt(4)) { grow(depth - 1) }
        val align = "align" to listOf("start", "center", "stretch").random(random)
        val horizontal = "horizontal" to random.nextBoolean()
        return when (random.nextInt(6)) {
            0 -> node("Column", "gap" to number(), align)(children)

            1 -> node("Row", "gap" to number(), align, "wrap" to random.nextBoolean())(children)

            2 -> node("Box", "offset" to mapOf("x" to number()))(children)

            3 -> node("Card", "elevation" to number())(children)

            4 -> node("Scroll", horizontal)(children)

            else -> node(
                "List",
                horizontal,
                "count" to number(),
                "columns" to number(),
                "gap" to number(),
                "separator" to true,
            )(
                children.mapIndexed { index, child -> node("ListRow", "index" to index)(child) },
            )
        }
    }

    private fun leaf(): Spec = when (random.nextInt(7)) {
        0 -> text("some words to wrap", "size" to number(), "lineHeight" to number(), "maxLines" to number())

        1 -> node("Icon", "name" to "add", "size" to number())

        2 -> node("Button", "label" to "Go")

        3 -> node(
            "TextField",
            "label" to "Name",
            "size" to number(),
            "variant" to listOf("outlined", "filled", "plain").random(random),
        )

        4 -> node("Toggle", "label" to "On")

        5 -> node("Divider")

        else -> node("Spacer", "size" to number())
    }

    private fun number() = numbers.random(random)
}
