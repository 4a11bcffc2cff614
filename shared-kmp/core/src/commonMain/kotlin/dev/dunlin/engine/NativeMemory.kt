package dev.dunlin.engine

/** The 64-bit words of native memory. Only [RuntimeWords] has a use for it. */
internal interface NativeMemory {
    operator fun get(address: Long): Long

    operator fun set(address: Long, word: Long)
}

/** Null on a platform that has words of another size, or forbids this. */
internal expect val nativeMemory: NativeMemory?
