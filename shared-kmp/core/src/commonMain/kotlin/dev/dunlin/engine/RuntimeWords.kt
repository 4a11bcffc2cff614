package dev.dunlin.engine

/**
 * Two words of QuickJS's `JSRuntime`, which another thread may use while a script runs. The binding offers nothing of
 * the kind, and [HeapGuard] says why it is needed.
 */
internal class RuntimeWords private constructor(
    private val memory: NativeMemory,
    private val heapSize: Long,
    private val stackLimit: Long,
) {
    fun heapBytes(): Long = memory[heapSize]

    /** Makes every call fail as a stack overflow. The binding works the limit out anew whenever it enters QuickJS. */
    fun failCalls() {
        memory[stackLimit] = Long.MAX_VALUE
    }

    companion object {
        const val HEAP_MARKER = 0x7d0e11a5L
        const val STACK_MARKER = 0x51a7c8L
        private const val WORD = 8L
        private const val SEARCHED_BYTES = 1280

        /**
         * Finds them in the [runtime] at an address, whose limits have just been set to the markers. No offset is
         * assumed: this gives null unless the words next to the markers hold exactly what they should.
         */
        fun find(runtime: Long, heapBytes: Long): RuntimeWords? = runCatching {
            val memory = nativeMemory ?: return null
            val words = runtime + WORD..runtime + SEARCHED_BYTES step WORD
            // The fields are malloc_size and malloc_limit, then stack_size, stack_top and stack_limit.
            val heap = words.first { memory[it] == HEAP_MARKER && memory[it - WORD] == heapBytes }
            val stack = words.first {
                memory[it] == STACK_MARKER && memory[it + WORD] - memory[it + 2 * WORD] == STACK_MARKER
            }
            RuntimeWords(memory, heap - WORD, stack + 2 * WORD)
        }.getOrNull()
    }
}
