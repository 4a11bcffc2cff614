package dev.dunlin.session

import dev.dunlin.generated.ClockCapability

/** Serves `performance.now`. Each session has its own, since it must read the clock that the timers run on. */
internal class ClockReading(private val clock: Clock) : ClockCapability() {
    override fun now(): Double = clock.now()
}
