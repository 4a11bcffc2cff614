package dev.dunlin.web

import dev.dunlin.device.DeviceException
import dev.dunlin.generated.DeviceErrorCode
import dev.dunlin.generated.RandomCapability
import java.security.SecureRandom

private const val MOST_BYTES = 65_536

internal class SecureRandomBytes : RandomCapability() {
    private val source by lazy { SecureRandom() }

    override fun bytes(count: Int): ByteArray {
        if (count !in 0..MOST_BYTES) throw DeviceException(DeviceErrorCode.Invalid, "Ask for 0 to $MOST_BYTES bytes.")
        return ByteArray(count).also(source::nextBytes)
    }
}
