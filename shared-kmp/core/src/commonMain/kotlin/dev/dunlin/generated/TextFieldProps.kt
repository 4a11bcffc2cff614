// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.EditKey
import dev.dunlin.props.EventKey
import dev.dunlin.props.Measure
import dev.dunlin.props.PropSpec
import dev.dunlin.props.PropTypes
import dev.dunlin.props.Props
import dev.dunlin.props.TextSize
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.Tag
import kotlin.jvm.JvmInline

/** Text that the user edits. */
@JvmInline
public value class TextFieldProps(private val props: Props) {
    /** Its text. Without it the field keeps its own. */
    public val value: String? get() = props[1]

    /** Says what it is for. */
    public val label: String? get() = props[2]

    /** Shown while it is empty. */
    public val placeholder: String? get() = props[3]

    /** Marks it as wrong, with this message below. */
    public val error: String? get() = props[4]

    /** Hides what is typed. */
    public val secure: Boolean get() = props[5] ?: false

    /** Grows with its text; Enter starts a new line. */
    public val multiline: Boolean get() = props[6] ?: false

    /** The most code points that the user can enter. */
    public val maxLength: Int? get() = props[7]

    /** Which on-screen keyboard. */
    public val keyboardType: KeyboardType get() = props[8] ?: KeyboardType.Text

    /** The keyboard's action key. `next` also moves the focus on. */
    public val returnKey: ReturnKey? get() = props[9]

    /** What the keyboard capitalises; the platform's choice unless set. */
    public val autoCapitalize: AutoCapitalize? get() = props[10]

    /** Lets the keyboard correct spelling. */
    public val autoCorrect: Boolean get() = props[11] ?: true

    /** Takes the focus when it first appears. */
    public val autoFocus: Boolean get() = props[12] ?: false

    /** Whether the app listens to `onChange`. */
    public val hasOnChange: Boolean get() = props.listens(Tag(13))

    /** Whether the app listens to `onSubmit`. */
    public val hasOnSubmit: Boolean get() = props.listens(Tag(14))

    /** Whether the app listens to `onFocus`. */
    public val hasOnFocus: Boolean get() = props.listens(Tag(15))

    /** Whether the app listens to `onBlur`. */
    public val hasOnBlur: Boolean get() = props.listens(Tag(16))

    /** Its frame; `plain` has none. */
    public val variant: FieldVariant get() = props[17] ?: FieldVariant.Outlined

    /** Shown before the text. */
    public val icon: IconName? get() = props[18]

    /** The size of its text. */
    public val size: TextSize get() = props[19] ?: Measure.Token(TextToken.Base)

    /** Dims it and drops its events. */
    public val disabled: Boolean get() = props[47] ?: false

    /** How many edits the runtime had seen when it last spoke. */
    public val edits: Int get() = props[48] ?: 0
}

public object TextFieldEvents {
    /** The user edited it. */
    public val onChange: EditKey<String> = EditKey(Tag(13), Scalars.string, value = Tag(1), edits = Tag(48))

    /** The action key was pressed; the payload is the text. */
    public val onSubmit: EventKey<String> = EventKey(Tag(14), Scalars.string)

    /** It took the focus. */
    public val onFocus: EventKey<Unit> = EventKey(Tag(15), Scalars.nothing)

    /** It lost the focus. */
    public val onBlur: EventKey<Unit> = EventKey(Tag(16), Scalars.nothing)
}

internal val textFieldSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("value", Scalars.string),
        2 to PropSpec("label", Scalars.string),
        3 to PropSpec("placeholder", Scalars.string),
        4 to PropSpec("error", Scalars.string),
        5 to PropSpec("secure", Scalars.boolean),
        6 to PropSpec("multiline", Scalars.boolean),
        7 to PropSpec("maxLength", Scalars.integer),
        8 to PropSpec("keyboardType", KeyboardType),
        9 to PropSpec("returnKey", ReturnKey),
        10 to PropSpec("autoCapitalize", AutoCapitalize),
        11 to PropSpec("autoCorrect", Scalars.boolean),
        12 to PropSpec("autoFocus", Scalars.boolean),
        13 to PropSpec("onChange", Scalars.boolean),
        14 to PropSpec("onSubmit", Scalars.boolean),
        15 to PropSpec("onFocus", Scalars.boolean),
        16 to PropSpec("onBlur", Scalars.boolean),
        17 to PropSpec("variant", FieldVariant),
        18 to PropSpec("icon", IconName),
        19 to PropSpec("size", PropTypes.textSize),
        47 to PropSpec("disabled", Scalars.boolean),
        48 to PropSpec("edits", Scalars.integer),
    )
