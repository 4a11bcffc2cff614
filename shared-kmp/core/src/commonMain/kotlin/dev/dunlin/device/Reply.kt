package dev.dunlin.device

import dev.dunlin.generated.DeviceErrorCode
import dev.dunlin.generated.Outcome
import dev.dunlin.wire.WireException

/** A result, an error or one item of a stream. */
internal class Reply(val outcome: Int, val value: Any?) {
    companion object {
        private const val LONGEST_MESSAGE = 2000

        fun item(value: Any?) = Reply(Outcome.ITEM, value.takeIf { it != Unit })

        fun error(code: DeviceErrorCode, message: String) =
            Reply(Outcome.ERROR, mapOf("code" to code.wire, "message" to message.take(LONGEST_MESSAGE)))

        /** Whatever [work] gives or throws. A timeout inside it is a failure too, so cancellation is not let through. */
        inline fun of(work: () -> Any?): Reply = try {
            Reply(Outcome.RESULT, work().takeIf { it != Unit })
        } catch (failure: DeviceException) {
            error(failure.code, failure.message)
        } catch (refusal: WireException) {
            error(DeviceErrorCode.Invalid, refusal.message.orEmpty())
        } catch (failure: Throwable) {
            error(DeviceErrorCode.Failed, failure.message ?: failure.toString())
        }
    }
}
