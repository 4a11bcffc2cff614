package dev.dunlin.web

import dev.dunlin.device.Capability

/** What `fetch`, `WebSocket`, `crypto` and `Intl` need of a desktop. Nothing is loaded until an app uses it. */
public fun webCapabilities(): List<Capability> {
    val client = lazy(::networkClient)
    return listOf(OkHttpRequests(client), OkHttpSockets(client), SecureRandomBytes(), IcuIntl())
}
