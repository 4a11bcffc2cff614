package dev.dunlin.shop

import androidx.compose.foundation.layout.Row
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.ui.Alignment
import dev.dunlin.android.DunlinApp
import dev.dunlin.compose.NativeView
import dev.dunlin.device.Capability

/** The screen of src/order.tsx, with all that it asks of this program. */
fun orderScreen(product: String) = DunlinApp(
    folder = "order",
    params = mapOf("product" to product),
    capabilities = listOf(Stock),
    nativeViews = mapOf("stepper" to Stepper),
)

/** Reads the payload of the screen's "ordered" event. */
fun describeOrder(payload: Any?): String = (payload as Map<*, *>).let { "${it["quantity"]} × ${it["product"]}" }

private object Stock : Capability("stock") {
    private val shelves = mapOf("Tea" to 12, "Coffee" to 3, "Cocoa" to 7)

    init {
        onCall("count") { args -> shelves[(args as Map<*, *>)["product"]] ?: 0 }
    }
}

private val Stepper: NativeView = {
    val value = (props["value"] as Number).toInt()
    Row(verticalAlignment = Alignment.CenterVertically) {
        TextButton({ send(value - 1) }, enabled = value > 1) { Text("Fewer") }
        Text("$value")
        TextButton({ send(value + 1) }, enabled = value < (props["most"] as Number).toInt()) { Text("More") }
    }
}
