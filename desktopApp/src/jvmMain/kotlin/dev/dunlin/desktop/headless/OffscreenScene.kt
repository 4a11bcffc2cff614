package dev.dunlin.desktop.headless

import androidx.compose.runtime.Composable
import androidx.compose.runtime.snapshots.Snapshot
import androidx.compose.ui.InternalComposeUiApi
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.asComposeCanvas
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.pointer.PointerEventType
import androidx.compose.ui.input.pointer.PointerType
import androidx.compose.ui.platform.FrameRecomposer
import androidx.compose.ui.platform.InfiniteAnimationPolicy
import androidx.compose.ui.platform.registerSkikoComposeImplementation
import androidx.compose.ui.scene.CanvasLayersComposeScene
import androidx.compose.ui.scene.ComposeScene
import androidx.compose.ui.scene.hasInvalidations
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.unit.Density
import androidx.compose.ui.unit.LayoutDirection
import dev.dunlin.generated.Env
import dev.dunlin.generated.TextDirection
import kotlinx.coroutines.CoroutineExceptionHandler
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.test.StandardTestDispatcher
import org.jetbrains.skia.Surface

/** Long enough that an animation ends in a frame or two, and that two taps are never a double tap. */
private const val FRAME_MS = 500L

/**
 * Compose with no window, whose time passes only in [frame]. Compose's own test rule would draw every 16 ms of each
 * ripple, which makes a tap many times slower. For the UI thread.
 */
@OptIn(InternalComposeUiApi::class, ExperimentalCoroutinesApi::class)
internal class OffscreenScene(private val env: () -> Env) : AutoCloseable {
    private val effects = StandardTestDispatcher()
    private val time = effects.scheduler
    private var failure: Throwable? = null
    private val recomposer =
        FrameRecomposer(effects + NoEndlessAnimations + CoroutineExceptionHandler { _, thrown -> failure = thrown })
    private val platform: OffscreenPlatform
    private val scene: ComposeScene

    // Drawing code runs in every frame, but only a screenshot pays for its pixels.
    private val onePixel = Surface.makeRasterN32Premul(1, 1)

    init {
        registerSkikoComposeImplementation()
        platform = OffscreenPlatform(env)
        scene = CanvasLayersComposeScene(recomposer, platformContext = platform)
    }

    /** The root of each layer's unmerged semantics tree. */
    val semantics: List<SemanticsNode> get() = platform.layers.map { it.unmergedRootSemanticsNode }

    fun setContent(content: @Composable () -> Unit) {
        followEnv()
        scene.setContent(content = content)
    }

    fun frame() {
        followEnv()
        Snapshot.sendApplyNotifications()
        time.advanceTimeBy(FRAME_MS)
        time.runCurrent()
        recomposer.performFrame(time.currentTime * 1_000_000)
        scene.measureAndLayout()
        scene.draw(onePixel.canvas.asComposeCanvas())
        runEffects()
    }

    fun isAtRest(): Boolean {
        runEffects()
        return !recomposer.hasPendingWork() && !scene.hasInvalidations()
    }

    fun tap(at: Offset) {
        for (type in listOf(PointerEventType.Press, PointerEventType.Release)) {
            scene.sendPointerEvent(type, at, timeMillis = time.currentTime, type = PointerType.Touch)
            runEffects()
        }
    }

    /** Gives whether something took the key. */
    fun send(key: KeyEvent): Boolean = scene.sendKeyEvent(key).also { runEffects() }

    fun png(): ByteArray {
        val size = platform.windowInfo.containerSize
        return Surface.makeRasterN32Premul(size.width, size.height).use { surface ->
            scene.draw(surface.canvas.asComposeCanvas())
            surface.makeImageSnapshot().use { image -> checkNotNull(image.encodeToData()).use { it.bytes } }
        }
    }

    override fun close() {
        scene.close()
        recomposer.close()
        time.runCurrent()
        onePixel.close()
    }

    private fun runEffects() {
        Snapshot.sendApplyNotifications()
        time.runCurrent()
        failure?.let { throw it }
    }

    private fun followEnv() {
        val env = env()
        val size = platform.windowInfo.containerSize
        val density = Density(PIXELS_PER_DP, env.fontScale.toFloat())
        val direction = if (env.textDirection == TextDirection.Rtl) LayoutDirection.Rtl else LayoutDirection.Ltr
        if (scene.size != size) scene.size = size
        if (scene.density != density) scene.density = density
        if (scene.layoutDirection != direction) scene.layoutDirection = direction
    }
}

/** A spinner would keep the screen from ever coming to rest. */
private object NoEndlessAnimations : InfiniteAnimationPolicy {
    override suspend fun <R> onInfiniteOperation(block: suspend () -> R): R = awaitCancellation()
}
