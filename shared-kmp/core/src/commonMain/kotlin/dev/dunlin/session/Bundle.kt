package dev.dunlin.session

/**
 * An app, as `dunlin build` wrote it. The caller must not change [code] afterwards.
 *
 * @param sourceMap gives the text of its source map, if it has one. A session calls it at most once, on the engine's
 *   thread, at the first error.
 */
public class Bundle(internal val code: ByteArray, internal val sourceMap: () -> String? = { null })
