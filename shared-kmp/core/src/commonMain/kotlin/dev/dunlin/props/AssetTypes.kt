package dev.dunlin.props

import dev.dunlin.wire.Fields
import dev.dunlin.wire.Scalars
import dev.dunlin.wire.WireReader
import dev.dunlin.wire.wrongType

/** Reads the schema's types that can name a file of the bundle. */
internal object AssetTypes {
    private val fileName = Regex("""[\w-]+\.\w+""")

    /** A shell looks for it in a folder, so it must not lead out of one. */
    private val name = WireReader { value ->
        (value as? String)?.takeIf(fileName::matches) ?: wrongType("the name of an asset", value)
    }

    val image: WireReader<ImageSource> = WireReader { value ->
        if (value is String) return@WireReader ImageSource.Location(value)
        val fields = Fields(value)
        ImageSource.Asset(
            name = fields.required("image", name),
            width = fields.required("width", Scalars.number),
            height = fields.required("height", Scalars.number),
        )
    }

    val font: WireReader<FontValue> = WireReader { value ->
        when (value) {
            "sans" -> FontValue.Sans
            "serif" -> FontValue.Serif
            "monospace" -> FontValue.Monospace
            else -> FontValue.Asset(Fields(value).required("font", name))
        }
    }
}
