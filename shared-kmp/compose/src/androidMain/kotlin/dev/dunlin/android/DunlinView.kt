package dev.dunlin.android

import android.content.Context
import android.util.AttributeSet
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.platform.AbstractComposeView

/**
 * [DunlinScreen] as a View, for a `ComponentActivity` or a fragment. Like any View it needs an id of its own to keep
 * its state through a rotation or the end of the process.
 */
public class DunlinView @JvmOverloads constructor(context: Context, attrs: AttributeSet? = null) :
    AbstractComposeView(context, attrs) {
    private class Shown(val number: Int, val app: DunlinApp, val onEvent: (String, Any?) -> Unit)

    private var shown by mutableStateOf<Shown?>(null)

    /**
     * Runs an instance of [app], in place of any that this view has been showing. After a rotation, the first call takes
     * up the instance that the earlier view had from its own first call.
     */
    @JvmOverloads
    public fun show(app: DunlinApp, onEvent: (event: String, payload: Any?) -> Unit = { _, _ -> }) {
        shown = Shown((shown?.number ?: 0) + 1, app, onEvent)
    }

    @Composable
    override fun Content() {
        shown?.let { key(it.number) { DunlinScreen(it.app, onEvent = it.onEvent) } }
    }
}
