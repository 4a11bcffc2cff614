// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class AccessibilityRole(override val wire: String) : Named {
    Button("button"),
    Checkbox("checkbox"),
    Switch("switch"),
    Tab("tab"),
    Image("image"),
    Header("header"),
    ;

    public companion object : ChoiceType<AccessibilityRole>({ entries })
}
