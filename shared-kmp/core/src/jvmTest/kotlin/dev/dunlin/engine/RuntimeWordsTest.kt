package dev.dunlin.engine

import dev.dunlin.generated.Limits
import dev.dunlin.session.runApp
import dev.dunlin.session.script
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals

class RuntimeWordsTest {
    /** If a new QuickJS moved the words, the engine would fall back on its own limit, whose error an app can catch. */
    @Test
    fun theGuardRatherThanQuickJsHoldsTheHeapToItsLimit() {
        val code = script("fill() { try { globalThis.kept = new Uint8Array(9e6) } catch { outputs.push([6]) } }")
        runApp(code, Limits(heapBytes = 8_000_000)) {
            call("fill")
            assertEquals(0, exits)
            assertContains(errors.single().message, "heapBytes")
        }
    }
}
