package dev.dunlin.specs

import dev.dunlin.android.DunlinActivity
import dev.dunlin.android.DunlinApp
import dev.dunlin.device.Capability
import dev.dunlin.generated.Limits

/** Runs ../apps/probe.tsx, or the app in the intent's "folder". */
class ProbeActivity : DunlinActivity() {
    val events = mutableListOf<Any?>()

    /** The session holds it, and so does the engine until that is freed. */
    val marker: Capability = Marker()

    override fun createApp() = DunlinApp(
        folder = intent.getStringExtra("folder") ?: "probe",
        params = mapOf("depth" to intent.getIntExtra("depth", 0), "url" to intent.getStringExtra("url")),
        capabilities = listOf(marker),
        // Robolectric loads Android's ICU during the app's first call to it, which a busy machine makes slow.
        limits = Limits(turnMs = 120_000),
    )

    override fun onEvent(event: String, payload: Any?) {
        events += payload
    }
}

private class Marker : Capability("marker")
