package dev.dunlin.session

import dev.dunlin.device.Capability
import dev.dunlin.device.DeviceException
import dev.dunlin.files.Storage
import dev.dunlin.generated.DeviceErrorCode
import okio.Path

/** Finds the files that an app's props name, for a renderer. Any thread may use it; its functions wait for the disk. */
public class Resources internal constructor(bundle: Bundle, capabilities: List<Capability>) {
    private val assets = bundle.assets
    private val storage = capabilities.firstNotNullOfOrNull { it as? Storage }

    /** Where a renderer may keep what it can fetch again, out of the app's sight. Null if the app has no folders. */
    public val cacheFolder: Path? = storage?.run { folders.cache.root / "renderer" }

    /** The content of an asset of the bundle, or null if it has none of this name. */
    public fun asset(name: String): ByteArray? = assets(name)

    /**
     * Where a [path] of the app's, such as `/documents/a.png`, really is.
     *
     * @throws DeviceException unless it names a file.
     */
    public fun file(path: String): Path = storage?.existingFile(path)?.file
        ?: throw DeviceException(DeviceErrorCode.Unavailable, "This host gives the app no folders.")
}
