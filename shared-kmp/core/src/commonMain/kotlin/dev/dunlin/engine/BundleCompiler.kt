package dev.dunlin.engine

import kotlin.concurrent.Volatile

/** Gives an engine the bytecode of a bundle, compiling as little as it can. Any thread may use it. */
internal class BundleCompiler(private val cache: BytecodeCache?) {
    private class Compiled(val code: ByteArray, val bytecode: ByteArray)

    @Volatile
    private var lastRuntime: Compiled? = null

    /** What to run, in order: the whole bundle, or the two parts that docs/protocol.md describes. */
    fun scriptsOf(bundle: ByteArray, engineVersion: String, compile: (String) -> ByteArray): List<ByteArray> {
        fun cached(code: ByteArray): ByteArray {
            val build = { compile(code.decodeToString()) }
            return cache?.getOrCompile(engineVersion, code, build) ?: build()
        }
        val code = bundle.copyOf(runtimeBytes(bundle) ?: return listOf(cached(bundle)))
        val runtime = lastRuntime?.takeIf { it.code.contentEquals(code) } ?: Compiled(code, cached(code))
        lastRuntime = runtime
        // The empty lines make its stack frames fit the bundle's map.
        val app = ByteArray(code.count { it == LINE_FEED }) { LINE_FEED } + bundle.copyOfRange(code.size, bundle.size)
        return listOf(runtime.bytecode, cached(app))
    }

    /** Null for a bundle in one piece. */
    private fun runtimeBytes(bundle: ByteArray): Int? {
        val start = bundle.decodeToString(0, minOf(bundle.size, HEADER.length + DIGITS))
        if (!start.startsWith(HEADER)) return null
        return start.removePrefix(HEADER).toIntOrNull()?.takeIf { it in 0..bundle.size }
    }

    private companion object {
        const val HEADER = "/*dunlin-runtime "
        const val DIGITS = 8
        const val LINE_FEED = '\n'.code.toByte()
    }
}
