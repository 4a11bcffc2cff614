package dev.dunlin.files

import dev.dunlin.generated.DeviceErrorCode
import okio.FileSystem
import okio.IOException
import okio.Path
import okio.Path.Companion.toOkioPath
import okio.Path.Companion.toPath
import org.junit.Rule
import org.junit.rules.TemporaryFolder
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals
import kotlin.test.assertNotEquals
import kotlin.test.assertTrue

class DurabilityTest {
    @get:Rule
    val temporary = TemporaryFolder()

    private class PowerCut : Error()

    private val writes: List<(Files) -> Any?> = listOf(
        { it("kv.set", "key" to "a", "value" to "new".repeat(5000)) },
        { it("kv.set", "key" to "fresh", "value" to "new") },
        { it("state.save", "key" to "a", "value" to "new") },
        { it("storage.write", "path" to "/documents/a", "data" to "new") },
        { it("storage.copy", "from" to "/documents/folder/b", "to" to "/documents/a") },
    )
    private val changes: List<(Files) -> Any?> = writes + listOf(
        { it("kv.delete", "key" to "a") },
        { it("storage.move", "from" to "/documents/folder/b", "to" to "/documents/a") },
        { it("storage.delete", "path" to "/documents/folder") },
    )

    private fun filled(): Path = temporary.newFolder().toOkioPath().also { data ->
        val files = Files(data)
        for (key in listOf("a", "b")) {
            files("kv.set", "key" to key, "value" to "old $key")
            files("state.save", "key" to key, "value" to "old $key")
        }
        for (name in listOf("a", "folder/b", "folder/c")) {
            files("storage.write", "path" to "/documents/$name", "data" to "old $name")
        }
    }

    /** All that an app would find after a restart. */
    private fun seen(data: Path): List<Any?> {
        val files = Files(data)
        fun below(path: Any?): Any? = (files("storage.list", "path" to path) as? List<*>)?.associateWith(::below)
            ?: files("storage.readText", "path" to path)
        val kv = (files("kv.keys") as List<*>).associateWith { files("kv.get", "key" to it) }
        return listOf(kv, listOf("a", "b").map { files("state.load", "key" to it) }, below("/documents"))
    }

    private fun staged(data: Path) = FileSystem.SYSTEM.list(data / "staging")

    @Test
    fun aChangeCutOffAtAnyOperationLeavesAllOldOrAllNew() {
        val old = seen(filled())
        for (change in changes) {
            var operations = 0
            val new = seen(filled().also { change(Files(it, TestDisk { operations++ })) })
            assertNotEquals(old, new)
            for (cut in 0..<operations) {
                val data = filled()
                var done = 0
                val outcome = runCatching { change(Files(data, TestDisk { if (done++ >= cut) throw PowerCut() })) }
                assertTrue(outcome.exceptionOrNull() is PowerCut)
                assertContains(listOf(old, new), seen(data), "Cut at $cut")
                Files(data)("kv.set", "key" to "later", "value" to 1)
                assertEquals(emptyList(), staged(data))
            }
        }
    }

    @Test
    fun aWriteIsSyncedBeforeItsRenameAndItsFolderAfter() {
        for (write in writes) {
            val operations = mutableListOf<String>()
            write(Files(filled(), TestDisk { operations += it }))
            val steps = listOf("syncFile", "atomicMove", "syncFolder")
            assertEquals(steps, operations.dropWhile { it != "write" }.filter { it in steps })
        }
    }

    @Test
    fun aFullDiskIsNoSpaceInAnyLanguageAndLosesNothing() {
        val data = filled()
        val old = seen(data)
        val disks = listOf(
            TestDisk { if (it == "write") throw IOException("No space left on device") },
            TestDisk { if (it == "syncFile") throw IOException("write failed: EDQUOT (Quota exceeded)") },
            TestDisk(full = true) { if (it == "write") throw IOException("Aucun espace disponible") },
        )
        for (disk in disks) for (write in writes) assertEquals(DeviceErrorCode.NoSpace, write(Files(data, disk)))
        assertEquals(old, seen(data))
        assertEquals(emptyList(), staged(data))
    }

    @Test
    fun aRecordThatCannotBeOpenedIsNeitherAbsentNorReplaced() {
        val data = filled()
        val old = seen(data)
        val files = Files(data, TestDisk { if (it == "source") throw IOException("Permission denied") })
        for (method in listOf("kv.get", "kv.set", "state.load", "state.save")) {
            assertEquals(DeviceErrorCode.Failed, files(method, "key" to "a", "value" to 1), method)
        }
        assertEquals(old, seen(data))
    }

    @Test
    fun aFolderOfRecordsThatCannotBeEnteredIsNotEmpty() {
        val data = temporary.newFolder().toOkioPath()
        // Permissions would not stop a test that runs as root, but a link to itself stops anyone.
        FileSystem.SYSTEM.createSymlink(data / "state", data / "state")
        assertEquals(DeviceErrorCode.Failed, Files(data)("state.load", "key" to "a"))
    }

    @Test
    fun aRecordWithAnyByteChangedOrMissingIsAnErrorAndIsKept() {
        val data = temporary.newFolder().toOkioPath()
        val files = Files(data)
        files("state.save", "key" to "a", "value" to "text")
        val file = FileSystem.SYSTEM.list(data / "state").single().toFile()
        val whole = file.readBytes()
        val changed = whole.indices.map { at -> whole.copyOf().also { it[at]++ } }
        for (bytes in changed + whole.indices.map(whole::copyOf)) {
            file.writeBytes(bytes)
            assertEquals(DeviceErrorCode.Failed, files("state.load", "key" to "a"))
            assertEquals(DeviceErrorCode.Failed, files("state.save", "key" to "a", "value" to 1))
            assertEquals(bytes.toList(), file.readBytes().toList())
        }
    }

    @Test
    fun theFixtureOfVersion1IsRead() {
        val files = Files("specs/stored/version-1".toPath(), systemDisk)
        assertEquals(42L, files("state.load", "key" to "count"))
        assertEquals("empty key", files("kv.get", "key" to ""))
        assertEquals(DeviceErrorCode.Failed, files("kv.get", "key" to "newer"))
        assertEquals(null, files("kv.get", "key" to "count"))
        assertEquals(listOf("", "damaged", "newer", "note 😀"), files("kv.keys"))
    }

    @Test
    fun aFolderMovesToACacheThatLiesElsewhere() {
        val cache = temporary.newFolder()
        val files = Files(filled(), systemDisk, cache.toOkioPath())
        files("storage.move", "from" to "/documents/folder", "to" to "/cache/moved")
        assertEquals("old folder/c", cache.resolve("cache/moved/c").readText())
        assertEquals(listOf("/documents/a"), files("storage.list", "path" to "/documents"))
    }
}
