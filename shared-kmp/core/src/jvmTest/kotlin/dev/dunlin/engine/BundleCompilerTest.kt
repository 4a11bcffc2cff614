package dev.dunlin.engine

import kotlin.test.Test
import kotlin.test.assertEquals

class BundleCompilerTest {
    private val compiler = BundleCompiler(cache = null)
    private val compiled = ArrayList<String>()

    private fun scriptsOf(bundle: String) = compiler
        .scriptsOf(bundle.encodeToByteArray(), "1") { it.also(compiled::add).encodeToByteArray() }
        .map { it.decodeToString() }

    private fun runtime(name: Char) = "/*dunlin-runtime 00000031*/$name\n;\n"

    @Test
    fun theAppsPartKeepsItsLineNumbers() {
        assertEquals(listOf(runtime('a'), "\n\napp\nmore"), scriptsOf(runtime('a') + "app\nmore"))
    }

    @Test
    fun theRuntimeIsCompiledAgainOnlyWhenItChanges() {
        for (bundle in listOf(runtime('a') + "1", runtime('a') + "2", runtime('b') + "3")) scriptsOf(bundle)
        assertEquals(listOf(runtime('a'), "\n\n1", "\n\n2", runtime('b'), "\n\n3"), compiled)
    }

    @Test
    fun withoutATrueHeaderABundleIsInOnePiece() {
        val lengths = listOf("99999999", "-0000001", "0000003x").map { "/*dunlin-runtime $it*/ some more code" }
        for (bundle in lengths + listOf("", "/*dunlin-runtime ", "00000001", ";" + runtime('a'))) {
            assertEquals(listOf(bundle), scriptsOf(bundle))
        }
    }
}
