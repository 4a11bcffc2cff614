package dev.dunlin.desktop

import dev.dunlin.desktop.headless.HeadlessApp
import dev.dunlin.desktop.headless.runHeadless
import dev.dunlin.generated.ColorScheme
import java.io.File
import java.io.IOException

/** Saves the app's first screen as a PNG, and gives the exit status: 1 if the app reported an error. */
internal fun saveScreenshot(options: AppOptions, out: File, terminal: Terminal): Int {
    val bundle = options.readBundle()
    val png = runHeadless {
        HeadlessApp { clock ->
            options.session(bundle, options.colorScheme == ColorScheme.Dark, terminal, clock)
        }.use { app ->
            app.start()
            app.scene.png().also { app.session.stop() }
        }
    }
    try {
        out.absoluteFile.parentFile?.mkdirs()
        out.writeBytes(png)
    } catch (failure: IOException) {
        throw UsageException(
            "The screenshot cannot be saved: ${failure.message}. Give --out a file that can be written.",
        )
    }
    return if (terminal.sawError) 1 else 0
}
