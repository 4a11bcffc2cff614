// Generated from schema/. Do not edit.
package dev.dunlin.generated

internal const val PROTOCOL_VERSION = 1

internal object InputKind {
    const val HELLO = 0
    const val EVENT = 1
    const val BACK = 2
    const val ENV = 3
    const val LINK = 4
    const val FOCUS = 5
    const val ENVELOPE = 6
    const val RECOVER = 7
    const val REPLY = 8
    const val SNAPSHOT = 9
    const val LATE_RESULT = 10
}

internal object OutputKind {
    const val READY = 0
    const val COMMIT = 1
    const val LOG = 2
    const val ERROR = 3
    const val WAKE = 4
    const val COMMAND = 5
    const val EXIT = 6
    const val CALL = 7
    const val CANCEL = 8
    const val SNAPSHOT = 9
    const val EVENT = 10
}

internal object PatchKind {
    const val INSERT = 0
    const val SET = 1
    const val MOVE = 2
    const val REMOVE = 3
    const val CLEAR = 4
}

internal object CommandKind {
    const val FOCUS = 0
    const val BLUR = 1
    const val SCROLL_TO = 2
    const val RESTORE = 3
}

internal object Outcome {
    const val RESULT = 0
    const val ERROR = 1
    const val ITEM = 2
}
