package dev.dunlin.web

import okhttp3.Dispatcher
import okhttp3.OkHttpClient
import java.util.concurrent.Executors
import java.util.concurrent.TimeUnit

private const val CONNECT_SECONDS = 30L

/** As on the web, only connecting has a time limit: an app sets its own with a signal. */
internal fun networkClient(): OkHttpClient {
    // OkHttp's own threads would keep the process alive for a minute after its last request.
    val threads = Executors.newCachedThreadPool { Thread(it, "dunlin-network").apply { isDaemon = true } }
    // An open socket counts as a running request, and a few long polls must not hold up the rest.
    val dispatcher = Dispatcher(threads).apply {
        maxRequests = 256
        maxRequestsPerHost = 64
    }
    return OkHttpClient.Builder()
        .dispatcher(dispatcher)
        .followRedirects(false)
        .connectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
        .readTimeout(0, TimeUnit.SECONDS)
        .writeTimeout(0, TimeUnit.SECONDS)
        .build()
}
