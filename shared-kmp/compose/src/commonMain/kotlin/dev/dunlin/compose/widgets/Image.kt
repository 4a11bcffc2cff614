package dev.dunlin.compose.widgets

import androidx.compose.foundation.layout.Spacer
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.NonRestartableComposable
import androidx.compose.runtime.remember
import androidx.compose.runtime.snapshotFlow
import androidx.compose.ui.draw.drawBehind
import androidx.compose.ui.graphics.drawscope.DrawScope
import androidx.compose.ui.graphics.drawscope.clipRect
import androidx.compose.ui.graphics.drawscope.translate
import androidx.compose.ui.graphics.painter.Painter
import androidx.compose.ui.layout.ContentScale
import androidx.compose.ui.layout.Layout
import androidx.compose.ui.layout.times
import androidx.compose.ui.semantics.Role
import androidx.compose.ui.semantics.role
import androidx.compose.ui.semantics.semantics
import dev.dunlin.compose.assets.Picture
import dev.dunlin.compose.input.Feedback
import dev.dunlin.compose.input.gestures
import dev.dunlin.compose.layout.Sizing
import dev.dunlin.compose.node.Place
import dev.dunlin.compose.node.View
import dev.dunlin.compose.node.frame
import dev.dunlin.compose.node.lookOf
import dev.dunlin.generated.CommonProps
import dev.dunlin.generated.GestureProps
import dev.dunlin.generated.ImageEvents
import dev.dunlin.generated.ImageProps
import dev.dunlin.generated.ResizeMode
import kotlinx.coroutines.flow.collectLatest
import kotlinx.coroutines.flow.filterNotNull

@Composable
@NonRestartableComposable
internal fun ImageWidget(view: View, place: Place) {
    val props = ImageProps(view.props)
    val renderer = place.renderer
    val labelled = CommonProps(view.props).accessibilityLabel != null && !GestureProps(view.props).hasOnTap
    var modifier = frame(view, place, lookOf(view, place), gestures(view, place, Feedback.Ripple), Sizing.Rigid)
    if (labelled) modifier = modifier.semantics { role = Role.Image }
    val source = props.src ?: return Spacer(modifier)
    val picture = (view.kept as? Picture)?.takeIf { it.source == source } ?: Picture(source).also { view.kept = it }
    val mode = props.resizeMode
    val window = renderer.window
    val policy = remember(picture, mode, window) { picture.policy(covers = mode != ResizeMode.Contain, window) }
    Layout(modifier.drawBehind { picture.painter?.let { draw(it, mode) } }, policy)
    LaunchedEffect(picture) {
        snapshotFlow { picture.demand }.filterNotNull().collectLatest { demand ->
            renderer.working {
                picture.load(renderer.images, demand) { failure ->
                    if (failure == null) {
                        place.session.send(view.node, ImageEvents.onLoad)
                    } else {
                        if (!ImageProps(view.props).hasOnError) place.session.warn(failure)
                        place.session.send(view.node, ImageEvents.onError, failure)
                    }
                }
            }
        }
    }
}

private fun DrawScope.draw(painter: Painter, mode: ResizeMode) {
    val scale = when (mode) {
        ResizeMode.Cover -> ContentScale.Crop
        ResizeMode.Contain -> ContentScale.Fit
        ResizeMode.Stretch -> ContentScale.FillBounds
    }
    val drawn = painter.intrinsicSize * scale.computeScaleFactor(painter.intrinsicSize, size)
    clipRect {
        translate((size.width - drawn.width) / 2, (size.height - drawn.height) / 2) { with(painter) { draw(drawn) } }
    }
}
