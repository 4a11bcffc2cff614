// Generated from schema/. Do not edit.
package dev.dunlin.generated

import dev.dunlin.props.PropSpec
import dev.dunlin.props.Props
import kotlin.jvm.JvmInline

/** Shows what a camera sees, while it is visible. */
@JvmInline
public value class CameraPreviewProps(private val props: Props) {
    /** Which camera. */
    public val facing: CameraFacing get() = props[1] ?: CameraFacing.Back
}

internal val cameraPreviewSpecs: Map<Int, PropSpec> =
    mapOf(
        1 to PropSpec("facing", CameraFacing),
    )
