package dev.dunlin.compose.widgets

import androidx.compose.material3.LocalTextStyle
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.style.TextOverflow

/** The text of a control, which never wraps. */
@Composable
internal fun Line(text: String, modifier: Modifier = Modifier, style: TextStyle = LocalTextStyle.current) {
    Text(text, modifier, style = style, maxLines = 1, overflow = TextOverflow.Ellipsis)
}
