// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EventKey
import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import dev.dunlin.wire.ListType
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** Takes the place of its screen's own bar, wherever in the screen it is written. */
@JvmInline
public value class AppBarProps(private val props: Props) {
    /** Its text. The screen's title unless set. */
    public val title: String? get() = props[1]

    /** A button at its start, in place of the back or drawer button. */
    public val leadingIcon: IconName? get() = props[2]

    /** What a screen reader calls that button. The icon's name unless set. */
    public val leadingLabel: String? get() = props[3]

    /** Whether the app listens to `onLeading`. */
    public val hasOnLeading: Boolean get() = props.listens(Tag(4))

    /** The actions, without their handlers. */
    public val actions: List<BarItem>? get() = props[5]

    /** Whether the app listens to `onAction`. */
    public val hasOnAction: Boolean get() = props.listens(Tag(6))
}

public object AppBarEvents {
    /** The button with `leadingIcon` was tapped. */
    public val onLeading: EventKey<Unit> = EventKey(Tag(4), Scalars.nothing)

    /** The action with this id was tapped, and has no `onTap` of its own. */
    public val onAction: EventKey<String> = EventKey(Tag(6), Scalars.string)
}

internal val appBarSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("title", Scalars.string),
        2 to PropSpec("leadingIcon", IconName),
        3 to PropSpec("leadingLabel", Scalars.string),
        4 to PropSpec("onLeading", Scalars.boolean),
        5 to PropSpec("actions", ListType(BarItem)),
        6 to PropSpec("onAction", Scalars.boolean),
    )
