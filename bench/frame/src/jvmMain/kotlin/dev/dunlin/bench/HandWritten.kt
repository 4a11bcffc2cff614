package dev.dunlin.bench

import androidx.compose.animation.AnimatedContent
import androidx.compose.animation.ContentTransform
import androidx.compose.animation.EnterTransition
import androidx.compose.animation.core.snap
import androidx.compose.animation.core.tween
import androidx.compose.animation.fadeIn
import androidx.compose.animation.fadeOut
import androidx.compose.animation.slideInVertically
import androidx.compose.foundation.background
import androidx.compose.foundation.clickable
import androidx.compose.foundation.gestures.Orientation
import androidx.compose.foundation.gestures.ScrollableState
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.width
import androidx.compose.foundation.lazy.LazyColumn
import androidx.compose.foundation.lazy.items
import androidx.compose.foundation.lazy.rememberLazyListState
import androidx.compose.foundation.rememberScrollState
import androidx.compose.foundation.text.BasicText
import androidx.compose.foundation.verticalScroll
import androidx.compose.material.icons.Icons
import androidx.compose.material.icons.automirrored.outlined.ArrowBack
import androidx.compose.material.icons.outlined.StarBorder
import androidx.compose.material3.Button
import androidx.compose.material3.ExperimentalMaterial3Api
import androidx.compose.material3.Icon
import androidx.compose.material3.IconButton
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Text
import androidx.compose.material3.TopAppBar
import androidx.compose.material3.lightColorScheme
import androidx.compose.material3.nonInteractiveScrollbar
import androidx.compose.runtime.Composable
import androidx.compose.runtime.MutableIntState
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.style.LineHeightStyle
import androidx.compose.ui.unit.dp
import androidx.compose.ui.unit.em
import androidx.compose.ui.unit.sp

private enum class Route { Home, Table, Feed }

private class Entry(val id: Int, val label: String)

private val sizes = "small large slender stocky tiny lanky plump".split(" ")
private val colors = "grey rufous speckled white golden dusky black buff spotted red olive".split(" ")
private val birds = "dunlin knot plover curlew snipe godwit avocet ruff stint sanderling".split(" ")
private val entries = (1..10_000).map { Entry(it, "${sizes[it % 7]} ${colors[it % 11]} ${birds[it % 10]}") }
private val tableEntries = entries.take(400)

private val Scheme = lightColorScheme()
private val Body = TextStyle(
    color = Scheme.onBackground,
    fontSize = 16.sp,
    lineHeight = 1.45.em,
    lineHeightStyle = LineHeightStyle(LineHeightStyle.Alignment.Center, LineHeightStyle.Trim.None),
)
private val Push = ContentTransform(
    slideInVertically(tween(260)) { it / 10 } + fadeIn(tween(173)),
    fadeOut(snap(260)),
    targetContentZIndex = 1f,
    sizeTransform = null,
)
private val Pop = ContentTransform(EnterTransition.None, fadeOut(tween(220)), sizeTransform = null)

private val RowFrame = Modifier.fillMaxWidth().padding(12.dp)
private val RowGap = Arrangement.spacedBy(8.dp)
private val IdFrame = Modifier.width(56.dp)

/** `CenterVertically`, but with an odd pixel left below, as Dunlin leaves it. */
private val Centre = Alignment.Vertical { size, space -> (space - size) / 2 }

/**
 * `bench/apps/dunlin/screens.tsx`, written for speed: `BasicText`, constant styles and modifiers, state that is read in
 * the smallest scope, and no navigation library.
 *
 * @param onHomeTap is given the change that a tap on the first screen's counter should make
 */
@Composable
internal fun HandWritten(onHomeTap: (change: () -> Unit) -> Unit = { it() }) = MaterialTheme(Scheme) {
    var route by remember { mutableStateOf(Route.Home) }
    val homeCount = remember { mutableIntStateOf(0) }
    val back = { route = Route.Home }
    AnimatedContent(route, transitionSpec = { if (targetState == Route.Home) Pop else Push }) { shown ->
        Column(Modifier.fillMaxSize().background(Scheme.background)) {
            Bar(shown, back)
            when (shown) {
                Route.Home -> Home(homeCount, onHomeTap) { route = it }
                Route.Table -> Table()
                Route.Feed -> Feed(back)
            }
        }
    }
}

@OptIn(ExperimentalMaterial3Api::class)
@Composable
private fun Bar(route: Route, back: () -> Unit) = TopAppBar(
    title = { Text(route.name) },
    navigationIcon = {
        if (route != Route.Home) {
            IconButton(back) { Icon(Icons.AutoMirrored.Outlined.ArrowBack, "Back") }
        }
    },
)

@Composable
private fun Home(count: MutableIntState, onTap: (() -> Unit) -> Unit, open: (Route) -> Unit) {
    Counter(count) { onTap { count.intValue++ } }
    Button({ open(Route.Table) }, Modifier.fillMaxWidth()) { Text("Open the table") }
    Button({ open(Route.Feed) }, Modifier.fillMaxWidth()) { Text("Open the feed") }
}

@Composable
private fun Table() {
    val state = rememberScrollState()
    Column(Modifier.fillMaxSize().scrollbar(state).verticalScroll(state)) {
        val count = remember { mutableIntStateOf(0) }
        Counter(count) { count.intValue++ }
        for (entry in tableEntries) EntryRow(entry, RowFrame)
    }
}

@Composable
private fun Feed(onSelect: () -> Unit) {
    val state = rememberLazyListState()
    val frame = remember(onSelect) { Modifier.clickable(onClick = onSelect).then(RowFrame) }
    LazyColumn(Modifier.fillMaxSize().scrollbar(state), state) {
        items(entries, Entry::id) { EntryRow(it, frame) }
    }
}

@Composable
private fun Counter(count: MutableIntState, onIncrement: () -> Unit) {
    Column(Modifier.padding(16.dp), Arrangement.spacedBy(8.dp)) {
        Count(count)
        Button(onIncrement, Modifier.fillMaxWidth()) { Text("Increment") }
    }
}

@Composable
private fun Count(count: MutableIntState) {
    BasicText("Count: ${count.intValue}", Modifier.fillMaxWidth(), Body)
}

@Composable
private fun EntryRow(entry: Entry, modifier: Modifier) {
    Row(modifier, RowGap, Centre) {
        BasicText(entry.id.toString(), IdFrame, Body)
        BasicText(entry.label, Modifier.weight(1f), Body)
        Icon(Icons.Outlined.StarBorder, null, tint = Scheme.onBackground)
    }
}

@Composable
private fun Modifier.scrollbar(state: ScrollableState) =
    nonInteractiveScrollbar(checkNotNull(state.scrollIndicatorState), Orientation.Vertical)
