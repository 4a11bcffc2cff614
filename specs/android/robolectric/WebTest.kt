package dev.dunlin.specs

import android.content.Intent
import android.os.Build
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.util.ReflectionHelpers
import java.net.InetAddress
import java.net.ServerSocket
import kotlin.concurrent.thread
import kotlin.test.Test
import kotlin.test.assertEquals

@RunWith(RobolectricTestRunner::class)
class WebTest {
    private val web = Intent().putExtra("folder", "web")

    @Test
    fun `Intl formats as on the web, by the newer ICU calls and by the older`() = onPhone {
        val events = launch(ProbeActivity::class.java, web).get().events
        val expected = listOf("-1.234,57 €", "12,34,567.3", "26%", "1.3M", "3 kilometers") +
            listOf("29 février 2024", "12:04 AM", "two", "azä", "İ")
        see("Format")
        for (level in listOf(33, Build.VERSION.SDK_INT)) {
            ReflectionHelpers.setStaticField(Build.VERSION::class.java, "SDK_INT", level)
            tap("Format")
            until("the app answers") { events.isNotEmpty() }
            assertEquals(expected, events.removeAt(0), "API $level")
        }
    }

    @Test
    fun `fetch reaches a server`() = onPhone {
        ServerSocket(0, 1, InetAddress.getByName("127.0.0.1")).use { server ->
            thread {
                server.accept().use { socket ->
                    socket.getInputStream().bufferedReader().lineSequence().first { it.isEmpty() }
                    socket.getOutputStream().write("HTTP/1.0 200 OK\r\n\r\nServed 👋".toByteArray())
                }
            }
            launch(ProbeActivity::class.java, web.putExtra("url", "http://127.0.0.1:${server.localPort}/"))
            tap("Fetch")
            see("Served 👋")
        }
    }
}
