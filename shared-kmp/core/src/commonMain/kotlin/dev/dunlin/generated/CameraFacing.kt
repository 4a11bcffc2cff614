// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class CameraFacing(override val wire: String) : Named {
    Back("back"),
    Front("front"),
    ;

    public companion object : ChoiceType<CameraFacing>({ entries })
}
