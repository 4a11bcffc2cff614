package dev.dunlin.wire

import kotlin.jvm.JvmInline

/** Names a prop or an event among those of one widget. */
@JvmInline
internal value class Tag(val value: Int)
