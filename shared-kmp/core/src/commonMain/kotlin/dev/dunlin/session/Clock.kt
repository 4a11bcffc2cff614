package dev.dunlin.session

import kotlinx.coroutines.delay
import kotlin.math.ceil
import kotlin.time.DurationUnit
import kotlin.time.TimeSource

/** The time that an app's timers run on, in milliseconds. It starts near 0 and never goes back. Safe on any thread. */
public interface Clock {
    public fun now(): Double

    /** Returns once [now] has reached [time]. */
    public suspend fun sleepUntil(time: Double)
}

/** Real time since it was made. Setting the device's date does not move it. */
public class SystemClock : Clock {
    private val start = TimeSource.Monotonic.markNow()

    override fun now(): Double = start.elapsedNow().toDouble(DurationUnit.MILLISECONDS)

    override suspend fun sleepUntil(time: Double) {
        while (now() < time) delay(ceil(time - now()).toLong())
    }
}
