package dev.dunlin.tree

/** `[node, place]` for all that only the host knows, at this node and below. For the UI thread. */
internal fun Node.places(): List<List<Any>> = buildList {
    val waiting = arrayListOf(this@places)
    while (waiting.isNotEmpty()) {
        val node = waiting.removeAt(waiting.lastIndex)
        waiting += node.children
        val place = buildMap {
            (node.savedPlace ?: node.currentPlace?.invoke())?.let { (index, offset) ->
                if (index != null) put("index", index)
                put("offset", offset)
            }
            node.ownValue?.let { put("value", it) }
        }
        if (place.isNotEmpty()) add(listOf(node.id.value, place))
    }
}

/** Puts back one of [places]. A field of the wrong type is left out, since another bundle may have made it. */
internal fun Node.restore(place: Map<*, *>) {
    val index = (place["index"] as? Long)?.coerceIn(0L, Int.MAX_VALUE.toLong())?.toInt()
    val offset = (place["offset"] as? Number)?.toDouble()?.takeIf { it.isFinite() }
    restore(if (index == null && offset == null) null else ScrollPlace(index, offset ?: 0.0), place["value"])
}
