package dev.dunlin.compose.node

import dev.dunlin.generated.CommonProps
import dev.dunlin.generated.IconName

/** What a screen reader calls a control that shows only this icon: `arrowBack` is "arrow back". */
internal val IconName.spoken: String
    get() = wire.map { if (it.isUpperCase()) " ${it.lowercaseChar()}" else "$it" }.joinToString("")

/** The name that a control has to give itself, which is none if the app has given it one. */
internal fun View.unlessLabelled(name: String?): String? = name.takeIf { CommonProps(props).accessibilityLabel == null }
