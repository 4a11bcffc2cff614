package dev.dunlin.web

import dev.dunlin.device.Capability

/** What `fetch`, `WebSocket`, `crypto` and `Intl` need of a desktop or Android. Nothing is loaded until an app uses it. */
public fun webCapabilities(): List<Capability> {
    val client = lazy(::networkClient)
    return listOf(OkHttpRequests(client), OkHttpSockets(client), SecureRandomBytes(), platformIntl())
}

/** Android has ICU built in, but under another package than ICU4J's and with less of it public. */
internal expect fun platformIntl(): Capability
