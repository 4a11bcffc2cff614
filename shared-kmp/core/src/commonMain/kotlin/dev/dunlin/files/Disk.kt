package dev.dunlin.files

import kotlinx.coroutines.CoroutineDispatcher
import okio.FileSystem
import okio.Path

/** A file system, with what Okio lacks. */
internal interface Disk {
    val files: FileSystem

    /** Where it is right to block. */
    val dispatcher: CoroutineDispatcher

    /** Returns once the file's content would outlast a power cut. */
    fun syncFile(file: Path)

    /** The same for a folder's entries, where the platform can. */
    fun syncFolder(folder: Path)

    /** Whether nothing is at [path], for which Okio has no metadata. On the JVM that may also mean a failure. */
    fun isMissing(path: Path): Boolean

    /** Whether there is no room at [folder]. A failure's own words may be in any language. */
    fun isFull(folder: Path): Boolean
}

internal expect val systemDisk: Disk
