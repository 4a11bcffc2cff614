// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class BoxAlign(override val wire: String) : Named {
    TopStart("topStart"),
    Top("top"),
    TopEnd("topEnd"),
    Start("start"),
    Center("center"),
    End("end"),
    BottomStart("bottomStart"),
    Bottom("bottom"),
    BottomEnd("bottomEnd"),
    ;

    public companion object : ChoiceType<BoxAlign>({ entries })
}
