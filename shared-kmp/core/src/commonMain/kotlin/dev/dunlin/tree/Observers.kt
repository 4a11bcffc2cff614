package dev.dunlin.tree

/** Callbacks that may come and go while they are being called. For the UI thread only. */
internal class Observers {
    private var entries = emptyList<Entry>()

    fun add(callback: () -> Unit): AutoCloseable = Entry(callback).also { entries += it }

    fun call() {
        for (entry in entries) entry.callback?.invoke()
    }

    private inner class Entry(var callback: (() -> Unit)?) : AutoCloseable {
        override fun close() {
            callback = null
            entries -= this
        }
    }
}
