package dev.dunlin.desktop.headless

import androidx.compose.ui.ExperimentalComposeUiApi
import androidx.compose.ui.InternalComposeUiApi
import androidx.compose.ui.platform.PlatformContext
import androidx.compose.ui.platform.PlatformInsets
import androidx.compose.ui.platform.PlatformTextInputMethodRequest
import androidx.compose.ui.platform.PlatformWindowInsets
import androidx.compose.ui.platform.WindowInfo
import androidx.compose.ui.semantics.SemanticsOwner
import androidx.compose.ui.text.input.ImeOptions
import androidx.compose.ui.text.intl.LocaleList
import androidx.compose.ui.unit.DpSize
import androidx.compose.ui.unit.IntSize
import androidx.compose.ui.unit.dp
import dev.dunlin.generated.Env
import dev.dunlin.generated.TextDirection
import kotlinx.coroutines.awaitCancellation
import kotlin.math.roundToInt

/** Pixels to the dp, as on most phones. */
internal const val PIXELS_PER_DP = 2f

private val Double.pixels: Int get() = (this * PIXELS_PER_DP).roundToInt()

/** Tells Compose that the device is as [env] says. */
@OptIn(InternalComposeUiApi::class)
internal class OffscreenPlatform(private val env: () -> Env) : PlatformContext.Empty() {
    /** The main layer first, then any popups. */
    val layers = mutableListOf<SemanticsOwner>()

    override val windowInfo = object : WindowInfo {
        override val isWindowFocused = true
        override val containerSize get() = env().window.run { IntSize(width.pixels, height.pixels) }
        override val containerDpSize get() = env().window.run { DpSize(width.dp, height.dp) }
    }

    /** What the field that has the focus asks of the keyboard. */
    var keyboard: ImeOptions? = null
        private set

    @OptIn(ExperimentalComposeUiApi::class)
    override suspend fun startInputMethod(request: PlatformTextInputMethodRequest): Nothing {
        val options = request.imeOptions
        keyboard = options
        try {
            awaitCancellation()
        } finally {
            if (keyboard === options) keyboard = null
        }
    }

    override val localeList get() = LocaleList(env().locale)

    override val windowInsets = object : PlatformWindowInsets {
        private val rtl get() = env().textDirection == TextDirection.Rtl

        override val systemBars = object : PlatformInsets {
            override val left get() = env().safeArea.run { if (rtl) end else start }.pixels
            override val top get() = env().safeArea.top.pixels
            override val right get() = env().safeArea.run { if (rtl) start else end }.pixels
            override val bottom get() = env().safeArea.bottom.pixels
        }

        override val ime = object : PlatformInsets {
            override val left = 0
            override val top = 0
            override val right = 0
            override val bottom get() = env().keyboardHeight.pixels
        }
    }

    override val semanticsOwnerListener = object : PlatformContext.SemanticsOwnerListener {
        override fun onSemanticsOwnerAppended(semanticsOwner: SemanticsOwner) {
            layers += semanticsOwner
        }

        override fun onSemanticsOwnerRemoved(semanticsOwner: SemanticsOwner) {
            layers -= semanticsOwner
        }

        override fun onSemanticsChange(semanticsOwner: SemanticsOwner) = Unit

        override fun onLayoutChange(semanticsOwner: SemanticsOwner, semanticsNodeId: Int) = Unit
    }
}
