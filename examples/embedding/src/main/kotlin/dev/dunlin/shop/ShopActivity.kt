package dev.dunlin.shop

import android.content.Intent
import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.activity.enableEdgeToEdge
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.dp
import dev.dunlin.android.DunlinScreen

/** Two instances of one Dunlin screen, side by side in Compose. */
class ShopActivity : ComponentActivity() {
    override fun onCreate(savedInstanceState: Bundle?) {
        enableEdgeToEdge()
        super.onCreate(savedInstanceState)
        setContent {
            var lastOrder by rememberSaveable { mutableStateOf("nothing") }
            Column(Modifier.safeDrawingPadding()) {
                Text("Last order: $lastOrder", Modifier.padding(24.dp))
                for (product in listOf("Tea", "Coffee")) {
                    DunlinScreen(orderScreen(product), Modifier.weight(1f)) { event, payload ->
                        if (event == "ordered") lastOrder = describeOrder(payload)
                    }
                }
                TextButton({ startActivity(Intent(this@ShopActivity, OrderActivity::class.java)) }) { Text("Cocoa…") }
            }
        }
    }
}
