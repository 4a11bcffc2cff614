package dev.dunlin.errors

import dev.dunlin.generated.Limits
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertNull

class ErrorMapperTest {
    // Line 1 is the library's. On line 3, column 1 is main.tsx:21:3 and column 17 is main.tsx:20:5.
    private val map = """{
        "version": 3, "sourcesContent": ["a \"quoted\" ], \\", null], "x": {"y": [1, {}]},
        "sources": ["runtime.ts", "src/m\u0061in 😀.tsx"], "ignoreList": [ 0 ], "mappings": "AAAA;;ACoBE,gBADEA"
    }"""

    @Test
    fun framesAreMappedAndTheLocationIsTheAppsOwn() {
        val stack = "    at a (app.js:1:9)\n    at b (app.js:3:17)\n    at app.js:3:16\n" +
            "    at c (app.js:2:1)\n    at d (native)\n"
        val error = ErrorMapper(Limits()) { map }.map("Error: no", stack)
        assertEquals(
            listOf(
                "a (runtime.ts:1:1)",
                "b (src/main 😀.tsx:20:5)",
                "src/main 😀.tsx:21:3",
                "c (app.js:2:1)",
                "d (native)",
            ),
            error.stack.lines().map { it.removePrefix("    at ") },
        )
        assertEquals(SourceLocation("src/main 😀.tsx", 20, 5), error.location)
    }

    @Test
    fun aMissingOrDamagedMapLeavesTheStackAsItWas() {
        val damaged =
            List(map.length) { { map.take(it) } } + { map.replace("AAAA", "A!") } + { null } + { error("unreadable") }
        for (source in damaged) {
            val error = ErrorMapper(Limits(), source).map("Error: no", "    at a (app.js:3:1)")
            assertEquals("    at a (app.js:3:1)", error.stack)
            assertNull(error.location)
        }
    }
}
