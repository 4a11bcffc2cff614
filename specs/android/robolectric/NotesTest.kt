package dev.dunlin.specs

import android.content.Intent
import android.graphics.Color
import android.net.Uri
import androidx.activity.BackEventCompat
import androidx.compose.ui.test.performTextInput
import androidx.core.graphics.drawable.toBitmap
import androidx.core.view.WindowCompat
import dev.dunlin.app.MainActivity
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment
import org.robolectric.annotation.Config
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertNotSame
import kotlin.test.assertTrue

@RunWith(RobolectricTestRunner::class)
class NotesTest {
    private fun Phone.notes(intent: Intent? = null) = launch(MainActivity::class.java, intent)

    private fun link(url: String) = Intent(Intent.ACTION_VIEW, Uri.parse(url))

    private fun Phone.draft(title: String, body: String) {
        tap("New note")
        see("Title").performTextInput(title)
        see("Start writing").performTextInput(body)
        see("${body.split(" ").size} words")
    }

    @Test
    fun `a note is typed and saved, and is there at the next launch`() = onPhone {
        val first = notes()
        see("Groceries")
        showBars(first.get())
        screenshot(first.get(), "notes-list")
        draft("Picnic 🧺", "Bread and pears")
        showBars(first.get(), keyboard = 300)
        screenshot(first.get(), "notes-editor-keyboard")
        tap("Save")
        see("Groceries")
        closeAll()
        assertEquals(emptyList(), snapshots.list().orEmpty().toList())

        notes()
        see("Picnic 🧺")
    }

    @Test
    fun `rotation keeps the engine and the draft, even if the activity is made anew`() = onPhone {
        val app = notes()
        draft("Sideways", "Still here")
        val (engine, upright) = engines.single() to app.get()
        RuntimeEnvironment.setQualifiers("+land")
        app.configurationChange().recreate()

        assertNotSame(upright, app.get())
        see("Still here").performTextInput(" now")
        see("3 words")
        assertEquals(setOf(engine), engines)
        val picture = screenshot(app.get(), "notes-landscape")
        assertTrue(picture.width > picture.height)
    }

    @Test
    fun `Back closes the editor unless the gesture is cancelled, and is then left to the system`() = onPhone {
        val activity = notes().get()
        val back = activity.onBackPressedDispatcher
        tap("Groceries")
        see("Edit note")
        back.dispatchOnBackStarted(BackEventCompat(0f, 400f, 0f, BackEventCompat.EDGE_LEFT))
        back.dispatchOnBackCancelled()
        see("Edit note")

        back.onBackPressed()
        see("Lentil soup")
        // With no callback enabled, Android plays its own predictive animation to the home screen.
        until("Back is left to the system") { !back.hasEnabledCallbacks() }
        assertFalse(activity.isFinishing)
        back.onBackPressed()
        assertTrue(activity.isFinishing)
    }

    @Test
    fun `a link opens a note at launch, and another while the app runs`() = onPhone {
        val intent = link("notes://note/3").addCategory(Intent.CATEGORY_BROWSABLE)
        val handlers = RuntimeEnvironment.getApplication().packageManager.queryIntentActivities(intent, 0)
        assertEquals(listOf(MainActivity::class.java.name), handlers.map { it.activityInfo.name })

        val app = notes(intent)
        see("Edit note")
        see("Estuary walk")
        screenshot(app.get(), "notes-link")
        app.newIntent(link("notes://settings"))
        see("Show previews")
    }

    @Test
    fun `after process death the stack and the draft come back from a file, and the link is not repeated`() = onPhone {
        val intent = link("notes://search?q=soup")
        val first = notes(intent)
        see("soup")
        draft("Unsaved", "Nobody pressed the button")
        val state = kill(first)
        for (charset in listOf(Charsets.UTF_8, Charsets.UTF_16LE)) assertFalse("Nobody" in state.toString(charset))

        val second = launch(MainActivity::class.java, intent, savedState(state)).get()
        see("Unsaved")
        see("Nobody pressed the button")
        screenshot(second, "notes-restored")
        second.onBackPressedDispatcher.onBackPressed()
        see("Just now")
        see("Unsaved")
    }

    @Test
    fun `a damaged snapshot starts the app afresh`() = onPhone {
        val first = notes()
        draft("Lost", "For good")
        val state = kill(first)
        snapshots.listFiles().orEmpty().single().writeText("not a snapshot")
        launch(MainActivity::class.java, saved = savedState(state))
        see("Groceries")
    }

    @Test
    @Config(qualifiers = "+night")
    fun `at night the app is dark to its edges, under light icons`() = onPhone {
        val activity = notes().get()
        see("Groceries")
        showBars(activity)
        assertTrue(Color.luminance(screenshot(activity, "notes-dark").getPixel(0, 0)) < 0.1)
        assertFalse(
            WindowCompat.getInsetsController(activity.window, activity.window.decorView).isAppearanceLightStatusBars,
        )
    }

    @Test
    fun `the launcher has the name and an icon`() = onPhone {
        val context = RuntimeEnvironment.getApplication()
        assertEquals("Notes", context.applicationInfo.loadLabel(context.packageManager))
        val icon = checkNotNull(context.getDrawable(context.applicationInfo.icon)).toBitmap(192, 192)
        save(icon, "icon")
        assertEquals(listOf(0xFF1F5F6B.toInt(), Color.WHITE), listOf(icon.getPixel(96, 20), icon.getPixel(96, 100)))
    }
}
