package dev.dunlin.android

import dev.dunlin.compose.NativeView
import dev.dunlin.device.Capability
import dev.dunlin.generated.Limits

/**
 * Which app to run, and what it is given. All but [nativeViews] is read once, when an instance starts.
 *
 * @param folder where in the APK's assets `dunlin build` wrote the app. Instances with the same folder share their
 *   stored data, and nothing else.
 * @param params become `self.params` of the first screen. They must be values that can cross the bridge.
 * @param capabilities are offered besides Dunlin's own. They outlive a rotation, so they must not hold an activity.
 * @param nativeViews what each `NativeView` draws, by its name.
 */
public class DunlinApp(
    internal val folder: String = "dunlin",
    internal val params: Map<String, Any?> = emptyMap(),
    internal val capabilities: List<Capability> = emptyList(),
    internal val nativeViews: Map<String, NativeView> = emptyMap(),
    internal val limits: Limits = Limits(),
) {
    init {
        require(folder.split('/').none { it in setOf("", ".", "..") }) {
            "The folder must be a path inside the assets, such as \"dunlin\", not \"$folder\"."
        }
    }
}
