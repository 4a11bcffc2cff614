package dev.dunlin.engine

import com.dokar.quickjs.QuickJs
import com.dokar.quickjs.QuickJsException
import com.dokar.quickjs.QuickJsInterruptedException
import com.dokar.quickjs.binding.FunctionBinding
import dev.dunlin.generated.Limits
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive

/** Runs bundles in QuickJS. With a [cache], a bundle is compiled only the first time that it is run. */
public class QuickJsEngine(private val cache: BytecodeCache? = null) : Engine {
    override suspend fun load(bundle: ByteArray, limits: Limits): Script {
        // The dispatcher is only for asynchronous bindings, of which there are none.
        val js = QuickJs.create(Dispatchers.Unconfined)
        try {
            return QuickJsScript(js, limits).apply { load(bundle, cache) }
        } catch (failure: Throwable) {
            js.close()
            throw failure
        }
    }
}

/**
 * The binding cannot call a function, so each call evaluates a precompiled stub that pulls or pushes the bytes. Output
 * is pushed rather than returned because an unhandled rejection would take the place of a returned value.
 */
private class QuickJsScript(private val js: QuickJs, private val limits: Limits) : Script {
    private var input: ByteArray? = null
    private var output: ByteArray? = null
    private val receiveStub = compile(RECEIVE, STUB_FILE_NAME)
    private val stepStub = compile(STEP, STUB_FILE_NAME)

    suspend fun load(bundle: ByteArray, cache: BytecodeCache?) {
        js.maxStackSize = ENGINE_STACK_BYTES - STACK_RESERVE_BYTES
        js.memoryLimit = limits.heapBytes.toLong()
        js.evaluationTimeoutMillis = limits.turnMs.toLong()
        js.defineBinding("__dunlinPull", FunctionBinding { input.also { input = null } })
        js.defineBinding("__dunlinPush", FunctionBinding { (bytes) -> null.also { output = bytes as ByteArray } })
        val fault = attempt {
            val build = { compile(bundle.decodeToString(), BUNDLE_FILE_NAME) }
            js.evaluate<Any?>(cache?.getOrCompile("quickjs ${js.version}", bundle, build) ?: build())
        }
        if (fault != null) throw fault
        if (!js.evaluate<Boolean>(IS_BUNDLE, STUB_FILE_NAME)) {
            throw EngineFault("This script is not a Dunlin bundle: it defines no __dunlin. Make one with dunlin build.")
        }
    }

    override suspend fun receive(batch: ByteArray): EngineFault? {
        input = batch
        return attempt { js.evaluate<Any?>(receiveStub) }
    }

    override suspend fun step(): Step {
        val fault = attempt { js.evaluate<Any?>(stepStub) }
        return Step(output, fault).also { output = null }
    }

    override fun close() = js.close()

    /** The binding would copy a script's last value to Kotlin, or wait for it if it were a promise. */
    private fun compile(code: String, fileName: String): ByteArray = js.compile("$code\n;void 0", fileName, false)

    private suspend inline fun attempt(action: () -> Unit): EngineFault? = try {
        action()
        null
    } catch (thrown: Throwable) {
        // The binding picks the class from the JavaScript error's name, so it can be anything.
        currentCoroutineContext().ensureActive()
        describe(thrown)
    }

    private fun describe(thrown: Throwable): EngineFault {
        val fault = faultFromText(thrown.message.orEmpty(), (thrown as? QuickJsException)?.stack)
        if (thrown is QuickJsInterruptedException) {
            return EngineFault("The app ran past the limit turnMs (${limits.turnMs}) and was stopped.", fault.stack)
        }
        if (!fault.message.endsWith(OUT_OF_MEMORY) && fault.message !in nothingThrown) return fault
        // The app may still hold all that it took, and the runtime needs room in order to recover.
        js.memoryLimit = limits.heapBytes + HEAP_RESERVE_BYTES
        js.gc()
        return EngineFault("InternalError: $OUT_OF_MEMORY", fault.stack)
    }

    private companion object {
        /** For the frames below QuickJS, and for the bindings that it calls. */
        const val STACK_RESERVE_BYTES = 2L * 1024 * 1024
        const val HEAP_RESERVE_BYTES = 4L * 1024 * 1024
        const val OUT_OF_MEMORY = "out of memory"
        const val STUB_FILE_NAME = "host"
        const val IS_BUNDLE = "typeof globalThis.__dunlin?.step === 'function'"
        const val RECEIVE = "__dunlin.receive(new Uint8Array(__dunlinPull().buffer))"

        /** The binding copies a view's whole buffer. */
        const val STEP = """{
            const bytes = __dunlin.step();
            if (bytes) __dunlinPush(new Int8Array(bytes.length === bytes.buffer.byteLength ? bytes.buffer : bytes));
        }"""

        /** With no memory left for an error, QuickJS throws null. */
        val nothingThrown = setOf("")
    }
}
