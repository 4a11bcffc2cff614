package dev.dunlin.desktop.headless

import androidx.compose.runtime.Composable
import androidx.compose.runtime.snapshots.Snapshot
import androidx.compose.ui.ExperimentalComposeUiApi
import androidx.compose.ui.InternalComposeUiApi
import androidx.compose.ui.geometry.Offset
import androidx.compose.ui.graphics.asComposeCanvas
import androidx.compose.ui.input.key.KeyEvent
import androidx.compose.ui.input.pointer.PointerEventType
import androidx.compose.ui.input.pointer.PointerId
import androidx.compose.ui.input.pointer.PointerType
import androidx.compose.ui.platform.FrameRecomposer
import androidx.compose.ui.platform.InfiniteAnimationPolicy
import androidx.compose.ui.platform.registerSkikoComposeImplementation
import androidx.compose.ui.scene.CanvasLayersComposeScene
import androidx.compose.ui.scene.ComposeScene
import androidx.compose.ui.scene.ComposeScenePointer
import androidx.compose.ui.scene.hasInvalidations
import androidx.compose.ui.semantics.SemanticsNode
import androidx.compose.ui.text.input.ImeOptions
import androidx.compose.ui.unit.Density
import androidx.compose.ui.unit.LayoutDirection
import dev.dunlin.generated.Env
import dev.dunlin.generated.TextDirection
import kotlinx.coroutines.CoroutineExceptionHandler
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.Job
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.job
import kotlinx.coroutines.test.StandardTestDispatcher
import org.jetbrains.skia.Image
import org.jetbrains.skia.Surface
import java.util.WeakHashMap
import java.util.zip.CRC32

/** Long enough that an animation ends in a frame or two, and that two taps are never a double tap. */
private const val FRAME_MS = 500L
private const val ENDLESS_FRAMES = 3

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
        FrameRecomposer(effects + NoEndlessAnimations() + CoroutineExceptionHandler { _, thrown -> failure = thrown })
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

    /** The same, as a screen reader gets it. */
    val mergedSemantics: List<SemanticsNode> get() = platform.layers.map { it.rootSemanticsNode }

    val keyboard: ImeOptions? get() = platform.keyboard

    fun setContent(content: @Composable () -> Unit) {
        followEnv()
        scene.setContent(content = content)
    }

    fun frame(ms: Long = FRAME_MS) {
        followEnv()
        Snapshot.sendApplyNotifications()
        time.advanceTimeBy(ms)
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

    /** [fingers] are all that touch the glass. The last of them is the one that lands or lifts. */
    @OptIn(ExperimentalComposeUiApi::class)
    fun touch(type: PointerEventType, fingers: List<Offset>) {
        val pointers = fingers.mapIndexed { index, at ->
            val lifts = type == PointerEventType.Release && index == fingers.lastIndex
            ComposeScenePointer(PointerId(index.toLong()), at, pressed = !lifts, PointerType.Touch)
        }
        scene.sendPointerEvent(type, pointers, timeMillis = time.currentTime)
        runEffects()
    }

    fun cancelTouches() = scene.cancelPointerInput()

    fun releaseFocus() = scene.focusManager.releaseFocus()

    /** Gives whether something took the key. */
    fun send(key: KeyEvent): Boolean = scene.sendKeyEvent(key).also { runEffects() }

    fun png(): ByteArray = drawn { image -> checkNotNull(image.encodeToData()).use { it.bytes } }

    /** Tells one picture from another, far sooner than [png] could. */
    fun checksum(): Long = drawn { image ->
        checkNotNull(image.peekPixels()).use { pixels -> CRC32().apply { update(pixels.buffer.bytes) }.value }
    }

    private fun <T> drawn(read: (Image) -> T): T {
        val size = platform.windowInfo.containerSize
        return Surface.makeRasterN32Premul(size.width, size.height).use { surface ->
            scene.draw(surface.canvas.asComposeCanvas())
            surface.makeImageSnapshot().use(read)
        }
    }

    override fun close() {
        scene.close()
        recomposer.close()
        time.runCurrent()
        onePixel.close()
    }

    fun runEffects() {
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

/** A spinner would keep the screen from ever coming to rest. Each gets a few frames, since its first is all but blank. */
private class NoEndlessAnimations : InfiniteAnimationPolicy {
    private val frames = WeakHashMap<Job, Int>()

    override suspend fun <R> onInfiniteOperation(block: suspend () -> R): R {
        val job = currentCoroutineContext().job
        val count = frames.getOrDefault(job, 0)
        if (count == ENDLESS_FRAMES) awaitCancellation()
        frames[job] = count + 1
        return block()
    }
}
