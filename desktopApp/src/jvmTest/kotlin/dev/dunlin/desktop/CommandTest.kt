package dev.dunlin.desktop

import dev.dunlin.generated.ColorScheme
import dev.dunlin.generated.WindowSize
import java.io.File
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

class CommandTest {
    private val app = listOf("--bundle", "my app", "--title", "--size")

    private fun refusal(args: List<String>) = assertFailsWith<UsageException> {
        parseCommand(args)
    }.message.lines().first()

    @Test
    fun aWindowIsPhoneSizedAndItsTitleIsAnyText() {
        val options = AppOptions(File("my app"), "--size", WindowSize(390.0, 844.0), null, null, null, null)
        assertEquals(Command.Window(options), parseCommand(listOf("window") + app))
    }

    @Test
    fun aScreenshotTakesEveryOption() {
        val rest = "--out a.png --size 10x20 --color-scheme dark --link /x --cache c --data d".split(" ")
        val options =
            AppOptions(File("my app"), "--size", WindowSize(10.0, 20.0), ColorScheme.Dark, "/x", File("c"), File("d"))
        assertEquals(Command.Screenshot(options, File("a.png")), parseCommand(listOf("screenshot") + app + rest))
    }

    @Test
    fun eachMistakeIsNamed() {
        val window = listOf("window") + app
        assertEquals("No command was given.", refusal(emptyList()))
        assertEquals("There is no command \"open\".", refusal(listOf("open")))
        assertEquals("--out is missing.", refusal(listOf("screenshot") + app))
        assertEquals("This command has no option \"--out\".", refusal(window + "--out"))
        assertEquals("--link needs a value.", refusal(window + "--link"))
        assertEquals("--color-scheme must be light or dark, not \"red\".", refusal(window + "--color-scheme" + "red"))
        assertEquals(
            "--size must be like 390x844, each side from 1 to 8192, not \"0x5\".",
            refusal(window + "--size" + "0x5"),
        )
    }
}
