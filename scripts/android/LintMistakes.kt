package dev.dunlin.scripts

import android.location.LocationManager
import android.view.View
import java.io.File

/** What Lint must report. It is never compiled. */
fun mistakes(view: View, file: File, locations: LocationManager) {
    view.setTooltipText("API 26") // NewApi
    file.toPath() // NewApi
    locations.getLastKnownLocation("gps") // MissingPermission
}
