package dev.dunlin.props

/** Where an Image's picture comes from. */
public sealed interface ImageSource {
    /** A file of the bundle, with its size in dp. */
    public data class Asset(public val name: String, public val width: Double, public val height: Double) : ImageSource

    /** A path in the app's folders or a URL, as the app wrote it. It may be neither. */
    public data class Location(public val text: String) : ImageSource
}

/** The font of a Text. */
public sealed interface FontValue {
    public data object Sans : FontValue

    public data object Serif : FontValue

    public data object Monospace : FontValue

    /** A file of the bundle. */
    public data class Asset(public val name: String) : FontValue
}
