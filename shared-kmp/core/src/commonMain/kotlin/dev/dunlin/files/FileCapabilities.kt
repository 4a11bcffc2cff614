package dev.dunlin.files

import dev.dunlin.device.Capability
import dev.dunlin.device.Lane
import dev.dunlin.generated.KvCapability
import dev.dunlin.generated.Limits
import dev.dunlin.generated.StateCapability
import okio.Path

/**
 * The capabilities `storage`, `kv` and `state`. They keep their calls in order, so make them once for a folder and give
 * them to every session that uses it. Nothing is read or made until the app asks.
 *
 * @param data a folder of the app's own, for all that it keeps.
 * @param cache where `/cache` and `/temp` lie, if the system has a place that it may empty.
 */
public fun fileCapabilities(data: Path, cache: Path = data, limits: Limits = Limits()): List<Capability> =
    fileCapabilities(systemDisk, data, cache, limits)

internal fun fileCapabilities(disk: Disk, data: Path, cache: Path, limits: Limits): List<Capability> {
    val lane = Lane(disk.dispatcher)
    val kept = Volume(disk, data)
    val folders = AppFolders(kept, if (cache == data) kept else Volume(disk, cache))
    return listOf(
        Storage(folders, limits, lane),
        Kv(Records(kept, "kv"), lane),
        State(Records(kept, "state"), lane),
    )
}

private class Kv(private val records: Records, override val lane: Lane) : KvCapability() {
    override suspend fun get(key: String): Any? = records.read(key)

    override suspend fun set(key: String, value: Any?) = records.write(key, value)

    override suspend fun delete(key: String) = records.delete(key)

    override suspend fun keys(): List<String> = records.keys()
}

private class State(private val records: Records, override val lane: Lane) : StateCapability() {
    override fun load(key: String): Any? = records.read(key)

    override suspend fun save(key: String, value: Any?) = records.write(key, value)
}
