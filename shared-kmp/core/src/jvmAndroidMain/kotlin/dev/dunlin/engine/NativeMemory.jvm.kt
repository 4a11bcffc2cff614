package dev.dunlin.engine

internal actual val nativeMemory: NativeMemory? = runCatching { UnsafeMemory() }.getOrNull()

/** By reflection, since Android has the class but its SDK does not declare it, and a later JDK may refuse the calls. */
private class UnsafeMemory : NativeMemory {
    private val type = Class.forName("sun.misc.Unsafe")
    private val unsafe = type.getDeclaredField("theUnsafe").apply { isAccessible = true }.get(null)
    private val getLong = type.getMethod("getLong", Long::class.java)
    private val putLong = type.getMethod("putLong", Long::class.java, Long::class.java)

    init {
        check(type.getMethod("addressSize").invoke(unsafe) == Long.SIZE_BYTES)
    }

    override fun get(address: Long): Long = getLong.invoke(unsafe, address) as Long

    override fun set(address: Long, word: Long) {
        putLong.invoke(unsafe, address, word)
    }
}
