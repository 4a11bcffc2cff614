package dev.dunlin.device

import dev.dunlin.generated.DeviceErrorCode

/** How a capability fails. The app gets a `DeviceError` with this [code], and the method's name before the [message]. */
public class DeviceException(
    public val code: DeviceErrorCode,
    override val message: String,
    cause: Throwable? = null,
) : Exception(message, cause)
