package dev.dunlin.specs

import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveableStateHolder
import dev.dunlin.android.DunlinApp
import dev.dunlin.android.DunlinScreen
import dev.dunlin.shop.OrderActivity
import dev.dunlin.shop.ShopActivity
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.shadows.ShadowToast
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith

@RunWith(RobolectricTestRunner::class)
class EmbeddingTest {
    @Test
    fun `two instances have their own params, state and events, and are each restored`() = onPhone {
        val shop = launch(ShopActivity::class.java)
        see("12 in stock")
        see("3 in stock")
        assertEquals(2, engines.size)
        tap("More", index = 1)
        see("2")
        tap("Order Coffee")
        see("Last order: 2 × Coffee")
        screenshot(shop.get(), "embedding")

        launch(ShopActivity::class.java, saved = savedState(kill(shop)))
        tap("Order Tea")
        see("Last order: 1 × Tea")
        tap("Order Coffee")
        see("Last order: 2 × Coffee")
    }

    @Test
    fun `a View keeps its instance when its activity is made anew`() = onPhone {
        val order = launch(OrderActivity::class.java)
        see("7 in stock")
        tap("More")
        see("2")
        val engine = engines.single()
        order.recreate()
        tap("Order Cocoa")
        until("the toast shows") { ShadowToast.getTextOfLatestToast() == "Ordered 2 × Cocoa" }
        assertEquals(setOf(engine), engines)
    }

    @Test
    fun `a screen on a navigation back stack stops, and comes back as it was`() = onPhone {
        val shown = mutableStateOf(true)
        launch(ComponentActivity::class.java).get().setContent {
            val backStack = rememberSaveableStateHolder()
            if (shown.value) backStack.SaveableStateProvider("probe") { DunlinScreen(DunlinApp("probe")) }
        }
        tap("Add")
        see("Count 1")
        shown.value = false
        until("the engine ends") { count("Add") == 0 && engines.isEmpty() }
        shown.value = true
        see("Count 1, restored")
    }

    @Test
    fun `a folder outside the assets is refused`() {
        for (folder in listOf("", "/order", "../order", "order/")) {
            assertFailsWith<IllegalArgumentException> { DunlinApp(folder) }
        }
    }
}
