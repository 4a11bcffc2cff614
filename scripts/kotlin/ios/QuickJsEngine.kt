package dev.dunlin.engine

import dev.dunlin.generated.Limits

/** Declares the real one for the iOS check, whose lock has no iOS build of quickjs-kt. It is never linked. */
public class QuickJsEngine(cache: BytecodeCache? = null) : Engine {
    override suspend fun load(bundle: ByteArray, limits: Limits, query: (ByteArray) -> ByteArray): Script =
        error("This is only a declaration.")
}
