package dev.dunlin.specs

import android.content.Intent
import androidx.activity.ComponentActivity
import androidx.compose.ui.test.getBoundsInRoot
import androidx.compose.ui.unit.dp
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment
import java.lang.ref.WeakReference
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertTrue

@RunWith(RobolectricTestRunner::class)
class ActivityTest {
    private fun Phone.probe(intent: Intent? = null) = launch(ProbeActivity::class.java, intent)

    private fun Phone.awaitCollected(references: List<WeakReference<*>>) {
        // Android and Robolectric remember the last activity.
        close(launch(ComponentActivity::class.java))
        until("all are collected") {
            System.gc()
            references.all { it.get() == null }
        }
    }

    @Test
    fun `the app fills the window, and keeps clear of the bars and the keyboard`() = onPhone {
        val activity = probe().get()
        see("Window 390 by 844 on android")
        showBars(activity, top = 40, bottom = 20)
        see("Bars 40 and 20, keyboard 0")
        assertEquals(40.dp, see("Count 0").getBoundsInRoot().top)
        assertTrue(see("Add").getBoundsInRoot().bottom in 810.dp..824.dp)

        showBars(activity, top = 40, bottom = 20, keyboard = 300)
        see("Bars 40 and 20, keyboard 300")
        assertTrue(see("Add").getBoundsInRoot().bottom in 530.dp..544.dp)
    }

    @Test
    fun `the lifecycle becomes appState`() = onPhone {
        val app = probe()
        val events = app.get().events
        for (change in listOf({ app }, app::pause, app::stop, { app.restart().resume() })) {
            val before = events.size
            change()
            until("the app hears of it") { events.size > before }
        }
        assertEquals(listOf<Any?>("active", "inactive", "background", "active"), events)
    }

    @Test
    fun `a new activity is no visit to the background, and the old one is let go`() = onPhone {
        val app = probe()
        tap("Add")
        see("Count 1")
        val old = WeakReference(app.get())
        RuntimeEnvironment.setQualifiers("+land")
        app.configurationChange().recreate()
        see("Window 844 by 390 on android")
        see("Count 1")
        assertEquals(emptyList(), app.get().events)
        awaitCollected(listOf(old))
    }

    @Test
    fun `the deepest tree is laid out on a stack the size of the main thread's`() = onPhone {
        val activity = probe(Intent().putExtra("depth", 250)).get()
        see("The bottom")
        screenshot(activity, "deep")
    }

    @Test
    fun `the gallery opens`() = onPhone {
        val activity = probe(Intent().putExtra("folder", "gallery")).get()
        see("Gallery")
        screenshot(activity, "gallery")
    }

    @Test
    fun `opening and closing 200 times leaves no thread, engine or activity behind`() = onPhone {
        fun ownThreads() = Thread.getAllStackTraces().keys.filterNot { "DefaultDispatcher" in it.name }.toSet()
        fun cycle(): List<WeakReference<*>> {
            val app = probe()
            see("Count 0")
            return listOf(WeakReference(app.get()), WeakReference(app.get().marker)).also { close(app) }
        }
        cycle()
        closeAll()
        val before = ownThreads()
        val references = List(200) { cycle() }.flatten()
        closeAll()
        assertEquals(emptySet(), ownThreads() - before)
        awaitCollected(references)
        assertEquals(emptyList(), snapshots.list().orEmpty().toList())
    }
}
