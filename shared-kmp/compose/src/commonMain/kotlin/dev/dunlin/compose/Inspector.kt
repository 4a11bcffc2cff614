package dev.dunlin.compose

import androidx.compose.runtime.Stable
import androidx.compose.ui.semantics.SemanticsPropertyKey
import dev.dunlin.tree.NodeId

/**
 * Lets a test find nodes in the semantics tree and watch the renderer's work. Pass one to [DunlinContent] in tests
 * only: without it nothing is marked or counted. For the UI thread.
 */
@Stable
public class Inspector {
    private val counts = HashMap<Int, Int>()
    internal var onBack: (() -> Unit)? = null

    /** How often any node has been composed. */
    public var totalCompositions: Int = 0
        private set

    /** How many pictures are being loaded. The screen has not come to rest until that is none. */
    public var loading: Int = 0
        internal set

    /** How often the node with this id has been composed, the first time included. */
    public fun compositions(node: Int): Int = counts[node] ?: 0

    /** Does what system Back does, for a test that has no window to send it. */
    public fun back() {
        checkNotNull(onBack) { "This Inspector is not in use. Pass it to DunlinContent before calling back()." }()
    }

    internal fun composed(node: Int) {
        counts[node] = compositions(node) + 1
        totalCompositions++
    }

    public companion object {
        /** The id of the node that a layout draws. Look for it in the unmerged tree. */
        public val NodeId: SemanticsPropertyKey<Int> = SemanticsPropertyKey("DunlinNodeId")

        /**
         * Marks what the renderer adds by itself: `stack:NAME` for a tab or drawer entry, `action:ID`, `back`, `menu`
         * and `title` in a bar, `drawer` for the sheet, `overlay` and `tooltip` around those, `part:NODE:NAME` for what can be
         * touched inside a node, such as `item:ID`, and `errors` for the report of errors.
         */
        public val Chrome: SemanticsPropertyKey<String> = SemanticsPropertyKey("DunlinChrome")
    }
}
