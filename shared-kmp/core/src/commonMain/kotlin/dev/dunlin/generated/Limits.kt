// Generated from schema/. Do not edit.
package dev.dunlin.generated

/** What an app may use. Passing a limit gives an error that names it. */
public class Limits(
    /** The size of one turn's input or output, in bytes. */
    public val messageBytes: Int = 33_554_432,
    /** Arrays and objects inside one another, in one value. */
    public val valueNesting: Int = 1_000,
    /** Nodes inside one another, below the root. */
    public val treeDepth: Int = 256,
    /** Nodes in the tree at once, not counting the root. */
    public val liveNodes: Int = 250_000,
    /** The engine's heap, in bytes. */
    public val heapBytes: Int = 268_435_456,
    /** How long one step of a turn may run, with its promise jobs, in milliseconds. */
    public val turnMs: Int = 5_000,
    /** The size of a bundle, in bytes. */
    public val bundleBytes: Int = 33_554_432,
) {
    init {
        for ((name, value) in byName()) require(value > 0) { "The limit $name must be above 0, but is $value." }
    }

    internal fun byName(): Map<String, Int> = mapOf(
        "messageBytes" to messageBytes,
        "valueNesting" to valueNesting,
        "treeDepth" to treeDepth,
        "liveNodes" to liveNodes,
        "heapBytes" to heapBytes,
        "turnMs" to turnMs,
        "bundleBytes" to bundleBytes,
    )
}
