package dev.dunlin.errors

/** Something that went wrong in the app, or between it and the host. */
public class AppError internal constructor(
    public val message: String,
    /** One frame a line, in the app's own files where the source map knows them. It may be empty. */
    public val stack: String = "",
    /** The innermost frame that is the app's own, or failing that the innermost that could be mapped. */
    public val location: SourceLocation? = null,
    /** Whether the session has stopped. Nothing more will be drawn, so even a release build should show it. */
    public val fatal: Boolean = false,
) {
    override fun toString(): String = "$message\n$stack".trimEnd()
}

/** A place in a source file. Lines and columns count from 1. */
public data class SourceLocation(public val file: String, public val line: Int, public val column: Int) {
    override fun toString(): String = "$file:$line:$column"
}
