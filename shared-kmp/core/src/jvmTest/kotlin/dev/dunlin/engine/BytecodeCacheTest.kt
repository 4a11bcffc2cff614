package dev.dunlin.engine

import dev.dunlin.session.runApp
import dev.dunlin.session.script
import okio.FileSystem
import okio.Path.Companion.toOkioPath
import org.junit.Rule
import org.junit.rules.TemporaryFolder
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals

class BytecodeCacheTest {
    @get:Rule
    val temporary = TemporaryFolder()

    private val folder get() = temporary.root.resolve("a cache")
    private val cache get() = BytecodeCache(FileSystem.SYSTEM, folder.toOkioPath())
    private var compiled = 0

    private fun load(bundle: String = "a", version: String = "1") = cache
        .getOrCompile(version, bundle.encodeToByteArray()) { "bytecode ${++compiled}".encodeToByteArray() }
        .decodeToString()

    @Test
    fun aBundleIsCompiledOnceForEachEngine() {
        val results = listOf(load(), load(), load("b"), load(version = "2"), load())
        assertEquals(listOf(1, 1, 2, 3, 1).map { "bytecode $it" }, results)
    }

    @Test
    fun aDamagedFileIsRebuiltAndNeverRun() {
        load()
        val file = folder.listFiles()!!.single()
        val whole = file.readBytes()
        val damaged = whole.indices.flatMap { at -> listOf(whole.copyOf(at), whole.copyOf().also { it[at]++ }) }
        for (bytes in damaged) {
            file.writeBytes(bytes)
            assertEquals(List(2) { "bytecode ${compiled + 1}" }, listOf(load(), load()))
        }
    }

    @Test
    fun aFolderThatCannotBeWrittenOnlyCostsTime() {
        folder.writeText("in the way")
        assertEquals(listOf("bytecode 1", "bytecode 2"), listOf(load(), load()))
    }

    @Test
    fun oldFilesArePrunedAndOthersLeftAlone() {
        load()
        folder.resolve("notes.txt").writeText("mine")
        repeat(20) { load("bundle $it") }
        assertEquals(mapOf("bytecode" to 8, "txt" to 1), folder.listFiles()!!.groupingBy { it.extension }.eachCount())
    }

    @Test
    fun cachedBytecodeRunsAndKeepsItsLines() = repeat(2) {
        runApp(script("fail() { throw new Error('no') }"), engine = QuickJsEngine(cache)) {
            call("fail")
            assertContains(errors.single().stack, "at fail (app.js:1:")
            assertEquals(1, folder.list()!!.size)
        }
    }
}
