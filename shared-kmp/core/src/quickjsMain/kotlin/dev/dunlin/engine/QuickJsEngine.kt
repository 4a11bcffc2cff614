package dev.dunlin.engine

import com.dokar.quickjs.ExperimentalQuickJsApi
import com.dokar.quickjs.QuickJs
import com.dokar.quickjs.QuickJsException
import com.dokar.quickjs.QuickJsInterruptedException
import com.dokar.quickjs.binding.FunctionBinding
import dev.dunlin.generated.Limits
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.TimeSource

/** Runs bundles in QuickJS. With a [cache], a bundle is compiled only the first time that it is run. */
public class QuickJsEngine(cache: BytecodeCache? = null) : Engine {
    private val compiler = BundleCompiler(cache)

    override suspend fun load(bundle: ByteArray, limits: Limits, query: (ByteArray) -> ByteArray): Script {
        val script = QuickJsScript(limits)
        try {
            return script.apply { load(bundle, compiler, query) }
        } catch (failure: Throwable) {
            script.close()
            throw failure
        }
    }
}

/**
 * The binding cannot call a function, so each call evaluates a precompiled stub that pulls or pushes the bytes. Output
 * is pushed rather than returned because an unhandled rejection would take the place of a returned value.
 */
private class QuickJsScript(private val limits: Limits) : Script {
    // The dispatcher is only for asynchronous bindings, of which there are none.
    private val js = QuickJs.create(Dispatchers.Unconfined)
    private val heapBytes = limits.heapBytes.toLong()
    private val guard = js.guardHeap(heapBytes)
    private val hardLimit = if (guard == null) heapBytes else heapBytes + maxOf(heapBytes, MIN_OVERSHOOT_BYTES)
    private val receiveStub = compile(RECEIVE, STUB_FILE_NAME)
    private val stepStub = compile(STEP, STUB_FILE_NAME)
    private val pushStub = compile(PUSH, STUB_FILE_NAME)
    private var input: ByteArray? = null
    private var output: ByteArray? = null

    suspend fun load(bundle: ByteArray, compiler: BundleCompiler, query: (ByteArray) -> ByteArray) {
        js.maxStackSize = ENGINE_STACK_BYTES - STACK_RESERVE_BYTES
        js.memoryLimit = hardLimit
        js.evaluationTimeoutMillis = limits.turnMs + CLOCK_SLACK_MS
        js.defineBinding("__dunlinPull", FunctionBinding { input.also { input = null } })
        js.defineBinding("__dunlinPush", FunctionBinding { (bytes) -> null.also { output = bytes as ByteArray } })
        js.defineBinding("__dunlinAsk", FunctionBinding { (bytes) -> query(bytes as ByteArray) })
        run(compile(QUERY + REASON_SHIELD, STUB_FILE_NAME))?.let { throw it }
        val scripts = try {
            compiler.scriptsOf(bundle, "quickjs ${js.version}") { compile(it, BUNDLE_FILE_NAME) }
        } catch (error: QuickJsException) {
            throw faultFromText(error.message.orEmpty(), error.stack)
        }
        for (bytecode in scripts) run(bytecode)?.let { throw it }
        if (!js.evaluate<Boolean>(IS_BUNDLE, STUB_FILE_NAME)) {
            throw EngineFault("This script is not a Dunlin bundle: it defines no __dunlin. Make one with dunlin build.")
        }
    }

    override suspend fun receive(batch: ByteArray): EngineFault? {
        input = batch
        return run(receiveStub)
    }

    override suspend fun step(): Step {
        val fault = run(stepStub)
        // A rejection whose reason the binding cannot copy makes its next call fail, and that may have been the push.
        if (fault != null && output == null) run(pushStub)
        return Step(output, fault?.takeUnless { isAbort(it.message) }).also { output = null }
    }

    override fun heapBytes(): Long {
        js.gc()
        return js.memoryUsage.memoryUsedSize
    }

    override fun close() {
        guard?.close()
        js.close()
    }

    /** The binding would copy a script's last value to Kotlin, or wait for it if it were a promise. */
    private fun compile(code: String, fileName: String): ByteArray = js.compile("$code\n;void 0", fileName, false)

    private suspend fun run(bytecode: ByteArray): EngineFault? {
        val start = TimeSource.Monotonic.markNow()
        guard?.enter()
        // The binding picks an exception's class from the JavaScript error's name, so it can be anything.
        val thrown = runCatching { js.evaluate<Any?>(bytecode) }.exceptionOrNull()
        // An interrupt that lands inside a promise's own machinery ends the chain of jobs and throws nothing.
        val late = thrown is QuickJsInterruptedException || start.elapsedNow() >= limits.turnMs.milliseconds
        val stopped = guard?.leave() == true
        currentCoroutineContext().ensureActive()
        val fault = thrown?.let { faultFromText(it.message.orEmpty(), (it as? QuickJsException)?.stack) }
        val overflowed = guard?.overflowed(js::gc) == true
        if (overflowed || stopped || (fault != null && isOutOfMemory(fault.message))) {
            js.memoryLimit = hardLimit + HEAP_RESERVE_BYTES
            return EngineFault(OUT_OF_MEMORY, fault?.stack.orEmpty())
        }
        if (!late) return fault
        return EngineFault("The app ran past the limit turnMs (${limits.turnMs}) and was stopped.", fault?.stack ?: "")
    }

    private companion object {
        /** For the frames below QuickJS, and for the bindings that it calls. */
        const val STACK_RESERVE_BYTES = 2L * 1024 * 1024
        const val MIN_OVERSHOOT_BYTES = 128L * 1024 * 1024

        /** The binding's clock may be coarser than ours, which must agree that the time is up. */
        const val CLOCK_SLACK_MS = 20L
        const val STUB_FILE_NAME = "host"
        const val IS_BUNDLE = "typeof globalThis.__dunlin?.step === 'function'"
        const val RECEIVE = "__dunlin.receive(new Uint8Array(__dunlinPull().buffer))"

        /** It keeps its own references, since an app may replace any global. */
        const val QUERY = """{
            const ask = __dunlinAsk, Signed = Int8Array, Unsigned = Uint8Array;
            globalThis.__dunlinQuery = (bytes) => new Unsigned(ask(new Signed(bytes)).buffer);
        }"""

        /** The binding copies the whole buffer of a view. */
        const val PUSH = """{
            const bytes = __dunlinPush.bytes;
            if (bytes) __dunlinPush(new Int8Array(bytes.length === bytes.buffer.byteLength ? bytes.buffer : bytes));
        }"""
        const val STEP = """__dunlinPush.bytes = null;
            try { __dunlinPush.bytes = __dunlin.step() } catch (thrown) { throw __dunlinShield(thrown) }
            $PUSH"""
    }
}

/** Null where the words that a guard needs cannot be reached, which leaves QuickJS's own limit to do the job. */
@OptIn(ExperimentalQuickJsApi::class)
private fun QuickJs.guardHeap(limit: Long): HeapGuard? {
    memoryLimit = RuntimeWords.HEAP_MARKER
    maxStackSize = RuntimeWords.STACK_MARKER
    val words = RuntimeWords.find(withNativeContext { it.runtimeAddress }, memoryUsage.mallocSize) ?: return null
    return HeapGuard(limit, words, ::interruptEvaluation)
}
