package dev.dunlin.desktop.serve

import androidx.compose.runtime.getValue
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.semantics.SemanticsProperties
import dev.dunlin.compose.Inspector
import dev.dunlin.generated.SegmentedButtonProps
import dev.dunlin.generated.TextFieldProps
import dev.dunlin.generated.Widget

/** The texts on screen, in the driver's order: the title, the actions, the content, the tabs, then the overlays. */
internal fun drawnTexts(drawing: Drawing): List<String> {
    val parts = linkedMapOf(
        "title" to mutableListOf<String>(),
        "action" to mutableListOf(),
        "content" to mutableListOf(),
        "stack" to mutableListOf(),
        "overlay" to mutableListOf(),
    )

    fun visit(drawn: SemanticsNode, outer: MutableList<String>) {
        val chrome = drawn[Inspector.Chrome]?.substringBefore(':')
        if (chrome == "errors" || chrome == "tooltip") return
        val texts = parts[chrome] ?: outer
        val node = drawing.nodeOf(drawn)
        if (node?.widget == Widget.TextField) {
            texts += fieldTexts(drawn, TextFieldProps(node.props))
            return
        }
        if (node?.widget == Widget.DatePicker || node?.widget == Widget.TimePicker) {
            // The rest is the platform's, and in its language.
            texts += listOf("cancel", "confirm").flatMap { drawing.part(node, it)?.withDescendants().orEmpty() }
                .flatMap { it.texts }
            return
        }
        if (node?.widget == Widget.SegmentedButton) {
            // The chosen segment is drawn last, to lie over its neighbours' borders.
            val segments = SegmentedButtonProps(node.props).segments.orEmpty()
            segments.mapNotNull { drawing.part(node, "item:${it.id}") }.forEach { visit(it, texts) }
            return
        }
        if (node?.widget == Widget.SearchBar) texts += drawn.typedText.orEmpty()
        texts += drawn.texts
        // A list lays out the row that has the focus even when that is out of view, and a pager the next page.
        val children = if (node?.widget == Widget.List || node?.widget == Widget.Carousel) {
            drawn.drawnChildren.filter { it.wholeBounds.overlaps(drawn.wholeBounds) }
        } else {
            drawn.drawnChildren
        }
        for (child in children) visit(child, texts)
    }
    for (layer in drawing.layers) visit(layer, parts.getValue("content"))
    return parts.values.flatten().filter { it.isNotEmpty() }
}

private fun fieldTexts(field: SemanticsNode, props: TextFieldProps): List<String> {
    val around = field.withDescendants().flatMap { it.texts }
    val label = props.label?.takeIf { it in around }
    val text = field.typedText.orEmpty()
    // Material rests the label in the placeholder's place until the field has the focus.
    val placeholder = props.placeholder?.takeIf { it in around || label != null }
    val middle = if (text.isEmpty()) placeholder else text.takeIf { field[SemanticsProperties.Password] == null }
    return listOfNotNull(label, middle, props.error?.takeIf { it in around })
}

private val SemanticsNode.texts: List<String> get() = this[SemanticsProperties.Text].orEmpty().map { it.text }
