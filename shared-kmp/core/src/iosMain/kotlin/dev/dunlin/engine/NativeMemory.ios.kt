package dev.dunlin.engine

import kotlinx.cinterop.ExperimentalForeignApi
import kotlinx.cinterop.LongVar
import kotlinx.cinterop.pointed
import kotlinx.cinterop.toCPointer
import kotlinx.cinterop.value

internal actual val nativeMemory: NativeMemory? = PointerMemory

@OptIn(ExperimentalForeignApi::class)
private object PointerMemory : NativeMemory {
    override fun get(address: Long): Long = at(address).value

    override fun set(address: Long, word: Long) {
        at(address).value = word
    }

    private fun at(address: Long): LongVar = checkNotNull(address.toCPointer<LongVar>()).pointed
}
