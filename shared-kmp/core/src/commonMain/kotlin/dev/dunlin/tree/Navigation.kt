package dev.dunlin.tree

import dev.dunlin.generated.DrawerProps
import dev.dunlin.generated.ScreenProps
import dev.dunlin.generated.StackProps
import dev.dunlin.generated.TabsProps
import dev.dunlin.generated.Widget

/** The Stack on show below this root, if there is one yet. */
public fun Node.activeStack(): Node? {
    val top = children.firstOrNull() ?: return null
    val active =
        when (top.widget) {
            Widget.Stack -> return top
            Widget.Tabs -> TabsProps(top.props).active
            Widget.Drawer -> DrawerProps(top.props).active
            else -> return null
        }
    return top.children.find { it.widget == Widget.Stack && StackProps(it.props).name == active }
}

/** The Screen that takes input below this root, if there is one yet. */
public fun Node.visibleScreen(): Node? = activeStack()?.children?.lastOrNull { it.widget == Widget.Screen }

/** Whether the app below this root would answer Back with something other than an exit. */
public fun Node.consumesBack(): Boolean {
    val stack = activeStack() ?: return false
    if (stack.children.size > 1 || stack.parent?.children?.first() !== stack) return true
    return visibleScreen()?.let { ScreenProps(it.props).preventBack } ?: false
}
