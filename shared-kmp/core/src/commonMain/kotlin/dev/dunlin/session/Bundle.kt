package dev.dunlin.session

/**
 * An app, as `dunlin build` wrote it. The caller must not change [code] afterwards.
 *
 * @param assets gives the content of the image or font of this name that was written beside the script, or null if it
 *   cannot be read. The name has no folder. Any thread may call it.
 * @param sourceMap gives the text of its source map, if it has one. A session calls it at most once, on the engine's
 *   thread, at the first error.
 */
public class Bundle(
    internal val code: ByteArray,
    internal val assets: (name: String) -> ByteArray? = { null },
    internal val sourceMap: () -> String? = { null },
)
