package dev.dunlin.compose.assets

import androidx.compose.foundation.layout.size
import androidx.compose.ui.graphics.painter.Painter
import androidx.compose.ui.unit.IntSize
import coil3.ImageLoader
import coil3.PlatformContext
import coil3.compose.asPainter
import coil3.decode.DataSource
import coil3.disk.DiskCache
import coil3.fetch.Fetcher
import coil3.fetch.SourceFetchResult
import coil3.key.Keyer
import coil3.network.HttpException
import coil3.request.ErrorResult
import coil3.request.ImageRequest
import coil3.request.Options
import coil3.request.SuccessResult
import coil3.request.addLastModifiedToFileCacheKey
import coil3.size.Precision
import coil3.size.Scale
import dev.dunlin.device.DeviceException
import dev.dunlin.generated.DeviceErrorCode
import dev.dunlin.props.ImageSource
import dev.dunlin.session.Session
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext
import okio.Buffer
import okio.Path
import coil3.decode.ImageSource as Encoded

/** Why a picture could not be had, as the end of a sentence. */
private class Unloadable(override val message: String) : Exception(message)

private const val DOWNLOAD_BYTES = 100L * 1024 * 1024

/** A folder bears only one open cache, so each outlives the sessions that use it. For the UI thread. */
private val downloads = HashMap<Path, DiskCache>()

private fun diskCache(folder: Path) =
    DiskCache.Builder().directory(folder / "images").maxSizeBytes(DOWNLOAD_BYTES).build()

/** Fetches, decodes and caches a session's pictures, off the UI thread. */
internal class Images(private val context: PlatformContext, private val session: Session) : AutoCloseable {
    private val loader = lazy {
        ImageLoader.Builder(context)
            .components {
                add(Keyer<ImageSource.Asset> { asset, _ -> asset.name })
                add(AssetFetchers())
            }
            .addLastModifiedToFileCacheKey(true)
            .diskCache(session.resources.cacheFolder?.let { downloads.getOrPut(it) { diskCache(it) } })
            .build()
    }

    /**
     * Decodes [source] no larger than it must be to fit in [box], or with [Scale.FILL] to cover it. A failure's message
     * is for the app.
     */
    suspend fun load(source: ImageSource, box: IntSize, scale: Scale): Result<Painter> {
        val data = try {
            locate(source)
        } catch (refusal: Unloadable) {
            return failure(source, refusal)
        }
        val request =
            ImageRequest.Builder(
                context,
            ).data(data).size(box.width, box.height).scale(scale).precision(Precision.INEXACT)
        return when (val result = loader.value.execute(request.build())) {
            is SuccessResult -> Result.success(result.image.asPainter(context))
            is ErrorResult -> failure(source, result.throwable)
        }
    }

    override fun close() {
        if (loader.isInitialized()) loader.value.shutdown()
    }

    private suspend fun locate(source: ImageSource): Any {
        val text = (source as? ImageSource.Location)?.text ?: return source
        if (text.startsWith("http://", ignoreCase = true) || text.startsWith("https://", ignoreCase = true)) return text
        if (text.startsWith('/')) return withContext(Dispatchers.Default) { file(text) }
        throw Unloadable(
            "it is not a path in the app's folders, nor an http or https URL. Import a file of the project",
        )
    }

    private fun file(path: String): Path = try {
        session.resources.file(path)
    } catch (refusal: DeviceException) {
        throw Unloadable(if (refusal.code == DeviceErrorCode.NotFound) "there is no such file" else refusal.message)
    }

    private fun failure(source: ImageSource, cause: Throwable): Result<Painter> {
        val name = when (source) {
            is ImageSource.Asset -> source.name
            is ImageSource.Location -> source.text
        }
        val reason = when (cause) {
            is HttpException -> "HTTP ${cause.response.code}"
            is Unloadable -> cause.message
            is okio.FileNotFoundException -> "there is no such file"
            is okio.IOException -> cause.message ?: "it could not be read"
            else -> "it is not a PNG, JPEG, WebP or GIF image"
        }
        return Result.failure(Unloadable("The image \"$name\" could not be loaded: $reason"))
    }

    private inner class AssetFetchers : Fetcher.Factory<ImageSource.Asset> {
        override fun create(data: ImageSource.Asset, options: Options, imageLoader: ImageLoader) = Fetcher {
            val bytes = session.resources.asset(data.name) ?: throw Unloadable("there is no such file")
            SourceFetchResult(Encoded(Buffer().write(bytes), options.fileSystem), null, DataSource.DISK)
        }
    }
}
