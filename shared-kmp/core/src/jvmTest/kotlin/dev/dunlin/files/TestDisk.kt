package dev.dunlin.files

import dev.dunlin.device.Capability
import dev.dunlin.device.DeviceException
import dev.dunlin.device.Method
import dev.dunlin.generated.Limits
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.runBlocking
import okio.Buffer
import okio.FileSystem
import okio.ForwardingFileSystem
import okio.Path
import okio.Sink

/** The real disk, which calls [before] ahead of each operation and between the halves of each write. */
internal class TestDisk(private val full: Boolean = false, private val before: (String) -> Unit = {}) : Disk {
    override val dispatcher = Dispatchers.IO

    override val files: FileSystem = object : ForwardingFileSystem(SYSTEM) {
        override fun onPathParameter(path: Path, functionName: String, parameterName: String) =
            path.also { if (parameterName != "target") before(functionName) }

        override fun sink(file: Path, mustCreate: Boolean): Sink {
            val real = super.sink(file, mustCreate)
            return object : Sink by real {
                override fun write(source: Buffer, byteCount: Long) {
                    real.write(source, byteCount / 2)
                    before("write")
                    real.write(source, byteCount - byteCount / 2)
                }
            }
        }
    }

    override fun syncFile(file: Path) = before("syncFile")

    override fun syncFolder(folder: Path) = before("syncFolder")

    override fun isMissing(path: Path) = systemDisk.isMissing(path)

    override fun isFull(folder: Path) = full
}

/** Calls the file capabilities directly, and gives a result or an error's code. */
internal class Files(data: Path, disk: Disk = TestDisk(), cache: Path = data) {
    private val capabilities: List<Capability> = fileCapabilities(disk, data, cache, Limits())

    operator fun invoke(name: String, vararg args: Pair<String, Any?>): Any? = try {
        when (val method = capabilities.firstNotNullOf { it.methods[name] }) {
            is Method.Call -> runBlocking { method.answer(args.toMap()) }
            else -> (method as Method.Query).answer(args.toMap())
        }
    } catch (failure: DeviceException) {
        failure.code
    }
}
