// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** A Composable or a SwiftUI view that the app registered. `defineNativeView` gives it types. */
@JvmInline
public value class NativeViewProps(private val all: Props) {
    /** The name that it was registered under. */
    public val name: String? get() = all[1]

    /** A plain object, which the view is given. */
    public val props: Any? get() = all[2]

    /** Whether the app listens to `onEvent`. */
    public val hasOnEvent: Boolean get() = all.listens(Tag(3))
}

public object NativeViewEvents {
    /** The view sent this value. */
    public val onEvent: EventKey<Any?> = EventKey(Tag(3), Scalars.value)
}

internal val nativeViewSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("name", Scalars.string),
        2 to PropSpec("props", Scalars.value),
        3 to PropSpec("onEvent", Scalars.boolean),
    )
