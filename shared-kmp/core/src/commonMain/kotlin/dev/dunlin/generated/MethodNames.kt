// Generated from schema/. Do not edit.
package dev.dunlin.generated

internal val methodNames: Map<Int, String> = mapOf(
    1 to "storage.list",
    2 to "storage.stat",
    3 to "storage.read",
    4 to "storage.readText",
    5 to "storage.write",
    6 to "storage.copy",
    7 to "storage.move",
    8 to "storage.delete",
    10 to "kv.get",
    11 to "kv.set",
    12 to "kv.delete",
    13 to "kv.keys",
    15 to "state.load",
    16 to "state.save",
)
