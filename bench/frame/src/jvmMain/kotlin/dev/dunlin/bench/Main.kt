package dev.dunlin.bench

import dev.dunlin.desktop.AppOptions
import dev.dunlin.desktop.headless.runHeadless
import dev.dunlin.generated.WindowSize
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext
import java.io.File
import java.util.Base64
import kotlin.system.exitProcess

/**
 * Runs the contender `args[1]` beside [HandWritten], for `phones.ts`. Dunlin's bundle is in the folder `args[0]`.
 * A request is a line of words: a contender, a verb and its arguments. The answer is `ok` and more words, or `error`
 * and why. Texts are in base 64.
 */
fun main(args: Array<String>) {
    val options = AppOptions(File(args[0]), "Frame", WindowSize(390.0, 844.0), null, null, null, null)
    runHeadless {
        val meter = Meter()
        val own = if (args[1] == "Floor") FloorContender(meter) else DunlinContender(options, meter)
        val phones = mapOf(args[1] to own, "Compose" to ComposeContender)
            .mapValues { Phone(it.value, options.env(dark = false), meter) }
        while (true) {
            val words = withContext(Dispatchers.IO) { readlnOrNull() }?.split(" ") ?: break
            val answer = runCatching { phones.getValue(words[0]).serve(words[1], words.drop(2)) }
            println(answer.fold({ "ok $it" }, { "error ${it.toString().replace('\n', ' ')}" }))
        }
    }
    exitProcess(0)
}

private suspend fun Phone.serve(verb: String, args: List<String>): Any = when (verb) {
    "settle" -> settle()
    "tap" -> tap(decode(args[0]), decode(args[1]))
    "frames" -> frames(args[0].toInt())
    "fling" -> fling(args[0].toInt(), args[1].toInt())
    "texts" -> encode(texts.joinToString("\n").encodeToByteArray())
    "png" -> encode(scene.png())
    else -> error("There is no verb $verb.")
}

private fun decode(word: String) = Base64.getDecoder().decode(word).decodeToString()

private fun encode(bytes: ByteArray) = Base64.getEncoder().encodeToString(bytes)
