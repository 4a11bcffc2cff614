package dev.dunlin.android

import android.content.Context
import android.util.AtomicFile
import android.util.Log
import java.io.File
import java.io.IOException

/** Where an instance's snapshot outlasts the process. It is no part of a backup. Each method blocks. */
internal class SnapshotFile(context: Context, id: String) {
    private val application = context.applicationContext
    private val folder by lazy { File(application.noBackupFilesDir, "dunlin/snapshots") }
    private val file by lazy { AtomicFile(File(folder, id)) }

    fun read(): ByteArray? = try {
        file.readFully()
    } catch (_: IOException) {
        null
    }

    fun write(bytes: ByteArray) {
        try {
            folder.mkdirs()
            val stream = file.startWrite()
            runCatching { stream.write(bytes) }.onFailure { file.failWrite(stream) }.getOrThrow()
            file.finishWrite(stream)
        } catch (error: IOException) {
            Log.w(LOG_TAG, "The snapshot could not be saved, so the app may lose its place: ${error.message}")
        }
        // Android does not say when it forgets an activity whose process it has ended.
        val dated = folder.listFiles().orEmpty().map { it to it.lastModified() }
        dated.sortedByDescending { (_, time) -> time }.drop(MOST_KEPT).forEach { (old) -> old.delete() }
    }

    fun delete() = file.delete()

    private companion object {
        const val MOST_KEPT = 32
    }
}
