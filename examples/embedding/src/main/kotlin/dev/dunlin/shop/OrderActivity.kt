package dev.dunlin.shop

import android.os.Bundle
import android.widget.Toast
import androidx.activity.ComponentActivity
import dev.dunlin.android.DunlinView

/** The same screen as a View. */
class OrderActivity : ComponentActivity() {
    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        val view = DunlinView(this)
        view.id = android.R.id.primary
        view.show(orderScreen("Cocoa")) { event, payload ->
            if (event == "ordered") Toast.makeText(this, "Ordered ${describeOrder(payload)}", Toast.LENGTH_SHORT).show()
        }
        setContentView(view)
    }
}
