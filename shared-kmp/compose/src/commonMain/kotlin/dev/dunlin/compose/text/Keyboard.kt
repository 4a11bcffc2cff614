package dev.dunlin.compose.text

import androidx.compose.foundation.text.KeyboardOptions
import androidx.compose.ui.text.input.ImeAction
import androidx.compose.ui.text.input.KeyboardCapitalization
import dev.dunlin.generated.AutoCapitalize
import dev.dunlin.generated.KeyboardType
import dev.dunlin.generated.ReturnKey
import dev.dunlin.generated.TextFieldProps
import androidx.compose.ui.text.input.KeyboardType as ComposeKeyboard

internal fun keyboardOptions(props: TextFieldProps): KeyboardOptions = KeyboardOptions(
    capitalization = when (props.autoCapitalize) {
        AutoCapitalize.None -> KeyboardCapitalization.None
        AutoCapitalize.Characters -> KeyboardCapitalization.Characters
        AutoCapitalize.Words -> KeyboardCapitalization.Words
        AutoCapitalize.Sentences -> KeyboardCapitalization.Sentences
        null -> KeyboardCapitalization.Unspecified
    },
    autoCorrectEnabled = props.autoCorrect && !props.secure,
    // A secure field must ask for a password keyboard, or the keyboard learns what is typed.
    keyboardType = when (props.keyboardType) {
        KeyboardType.Number -> if (props.secure) ComposeKeyboard.NumberPassword else ComposeKeyboard.Number
        else if props.secure -> ComposeKeyboard.Password
        KeyboardType.Text -> ComposeKeyboard.Text
        KeyboardType.Decimal -> ComposeKeyboard.Decimal
        KeyboardType.Email -> ComposeKeyboard.Email
        KeyboardType.Phone -> ComposeKeyboard.Phone
        KeyboardType.Url -> ComposeKeyboard.Uri
    },
    imeAction = when (props.returnKey) {
        ReturnKey.Done -> ImeAction.Done
        ReturnKey.Go -> ImeAction.Go
        ReturnKey.Next -> ImeAction.Next
        ReturnKey.Search -> ImeAction.Search
        ReturnKey.Send -> ImeAction.Send
        null -> if (props.multiline && !props.secure) ImeAction.Default else ImeAction.Done
    },
)
