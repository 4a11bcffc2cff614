package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.WindowInsets
import androidx.compose.foundation.layout.WindowInsetsSides
import androidx.compose.foundation.layout.consumeWindowInsets
import androidx.compose.foundation.layout.ime
import androidx.compose.foundation.layout.only
import androidx.compose.foundation.layout.safeDrawing
import androidx.compose.foundation.layout.windowInsetsPadding
import androidx.compose.runtime.Composable
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.derivedStateOf
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.runtime.structuralEqualityPolicy
import androidx.compose.ui.Modifier
import androidx.compose.ui.layout.Layout
import dev.dunlin.compose.input.gestures
import dev.dunlin.compose.layout.Flex
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.node.Holder
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.compose.node.view
import dev.dunlin.generated.Edge
import dev.dunlin.generated.SafeAreaProps
import dev.dunlin.generated.Widget
import dev.dunlin.tree.Node

@Composable
@NonRestartableComposable
internal fun SafeAreaWidget(view: View, place: Place) {
    val sides = (SafeAreaProps(view.props).edges ?: Edge.entries).map { edge ->
        when (edge) {
            Edge.Top -> WindowInsetsSides.Top
            Edge.Bottom -> WindowInsetsSides.Bottom
            Edge.Start -> WindowInsetsSides.Start
            Edge.End -> WindowInsetsSides.End
        }
    }.reduceOrNull(WindowInsetsSides::plus)
    val insets = sides?.let { WindowInsets.safeDrawing.only(it) } ?: WindowInsets(0)
    val whole = place.holder == Holder.Whole
    val natural = if (whole) Sizing.Weighted else Sizing.Natural
    val modifier = frame(view, place, lookOf(view, place), gestures(view, place), natural).windowInsetsPadding(insets)
    val holder = if (whole && view.hasOneChild) Holder.Whole else Holder.Vertical
    Layout({ Children(view, place.inside(view.props, holder)) }, modifier, Flex.Column)
}

/** Keeps a screen's content clear of the system's bars, unless a SafeArea in it does, and always of the keyboard. */
@Composable
internal fun screenInsets(screen: View, hasBar: Boolean): Modifier {
    val edgeToEdge by remember(screen) {
        fun isSafeArea(node: Node) = node.widget == Widget.SafeArea
        derivedStateOf(structuralEqualityPolicy()) {
            screen.children.any { isSafeArea(it) || (it.widget == Widget.Box && it.view.children.any(::isSafeArea)) }
        }
    }
    val belowBar = if (hasBar) WindowInsets.safeDrawing.only(WindowInsetsSides.Top) else WindowInsets(0)
    return Modifier.consumeWindowInsets(belowBar)
        .windowInsetsPadding(if (edgeToEdge) WindowInsets.ime else WindowInsets.safeDrawing)
}
