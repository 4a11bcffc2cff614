// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.wire.ChoiceType
import dev.dunlin.wire.Named

/** A choice that crosses as its name. */
public enum class KeyboardType(override val wire: String) : Named {
    Text("text"),
    Number("number"),
    Decimal("decimal"),
    Email("email"),
    Phone("phone"),
    Url("url"),
    ;

    public companion object : ChoiceType<KeyboardType>({ entries })
}
