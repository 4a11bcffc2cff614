// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** Holds Stacks and shows one, with a tab bar. */
@JvmInline
public value class TabsProps(private val props: Props) {
    /** The name of the stack on show. */
    public val active: String? get() = props[1]

    /** Whether the app listens to `onSelect`. */
    public val hasOnSelect: Boolean get() = props.listens(Tag(2))
}

public object TabsEvents {
    /** The user chose the stack of this name. */
    public val onSelect: EventKey<String> = EventKey(Tag(2), Scalars.string)
}

internal val tabsSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("active", Scalars.string),
        2 to PropSpec("onSelect", Scalars.boolean),
    )
