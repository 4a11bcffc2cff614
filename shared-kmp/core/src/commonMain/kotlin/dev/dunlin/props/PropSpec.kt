package dev.dunlin.props

import dev.dunlin.wire.WireReader

/** What the schema says of one tag of one widget. */
internal class PropSpec(val name: String, val type: WireReader<Any?>)
