package dev.dunlin.web

import java.text.AttributedCharacterIterator
import java.text.AttributedCharacterIterator.Attribute

/** Each type followed by its text. [typeOf] is given the fields that cover a run of text, and gives null for a literal. */
internal fun AttributedCharacterIterator.parts(typeOf: (Set<Attribute>) -> String?): List<String> {
    val parts = mutableListOf<String>()
    first()
    while (index < endIndex) {
        val type = typeOf(attributes.keys) ?: "literal"
        val text = String(CharArray(runLimit - index) { current().also { next() } })
        if (parts.getOrNull(parts.size - 2) == type) parts[parts.lastIndex] += text else parts += listOf(type, text)
    }
    return parts
}
