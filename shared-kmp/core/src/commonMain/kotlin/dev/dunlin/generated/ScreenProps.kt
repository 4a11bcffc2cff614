// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** One visit to a screen: a bar over a column that fills the rest. */
@JvmInline
public value class ScreenProps(private val props: Props) {
    /** The screen's name. */
    public val name: String? get() = props[1]

    /** The text of its bar. */
    public val title: String get() = props[2] ?: ""

    /** The actions in its bar. */
    public val actions: List<BarItem>? get() = props[3]

    /** The platform must not take it away by itself. */
    public val preventBack: Boolean get() = props[4] ?: false

    /** How it arrives. */
    public val enter: Entrance get() = props[5] ?: Entrance.None

    /** Whether the app listens to `onAction`. */
    public val hasOnAction: Boolean get() = props.listens(Tag(6))

    /** Whether the app listens to `onBack`. */
    public val hasOnBack: Boolean get() = props.listens(Tag(7))

    /** Whether the app listens to `onPopped`. */
    public val hasOnPopped: Boolean get() = props.listens(Tag(8))
}

public object ScreenEvents {
    /** The action with this id was tapped. */
    public val onAction: EventKey<String> = EventKey(Tag(6), Scalars.string)

    /** Its bar's back button was tapped, or a swipe was blocked by `preventBack`. */
    public val onBack: EventKey<Unit> = EventKey(Tag(7), Scalars.nothing)

    /** The platform has already taken it away, as by an edge swipe. */
    public val onPopped: EventKey<Unit> = EventKey(Tag(8), Scalars.nothing)
}

internal val screenSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("name", Scalars.string),
        2 to PropSpec("title", Scalars.string),
        3 to PropSpec("actions", ListType(BarItem)),
        4 to PropSpec("preventBack", Scalars.boolean),
        5 to PropSpec("enter", Entrance),
        6 to PropSpec("onAction", Scalars.boolean),
        7 to PropSpec("onBack", Scalars.boolean),
        8 to PropSpec("onPopped", Scalars.boolean),
    )
