package dev.dunlin.wire

/** Makes a typed value from one that [Cbor] decoded. */
public fun interface WireReader<out T> {
    /** @throws WireException if [value] is of another type. */
    public fun read(value: Any?): T
}

/** A type that crosses the bridge in both directions. */
public interface WireType<T> : WireReader<T> {
    /** Gives a value that [Cbor] can encode. */
    public fun write(value: T): Any?
}

/** An enum entry that crosses the bridge as its name. */
public interface Named {
    /** The name as TypeScript spells it. */
    public val wire: String
}

/** The companion of an enum of [Named] entries. */
public abstract class ChoiceType<T : Named> internal constructor(entries: () -> List<T>) : WireType<T> {
    private val byName by lazy { entries().associateBy { it.wire } }

    internal fun find(value: Any?): T? = byName[value]

    override fun read(value: Any?): T = find(value) ?: wrongType("a known name", value)

    override fun write(value: T): String = value.wire
}

internal class ListType<T>(private val item: WireType<T>) : WireType<List<T>> {
    override fun read(value: Any?): List<T> {
        val items = value as? List<*> ?: wrongType("an array", value)
        return items.mapIndexed { index, each -> at({ "[$index]" }) { item.read(each) } }
    }

    override fun write(value: List<T>): List<Any?> = value.map(item::write)
}

/** The fields of an object. Those that nobody asks for are ignored, so that a newer bundle may add some. */
internal class Fields(value: Any?) {
    private val fields = value as? Map<*, *> ?: wrongType("an object", value)

    fun <T> required(name: String, type: WireReader<T>): T = at({ ".$name" }) { type.read(fields[name]) }

    fun <T> optional(name: String, type: WireReader<T>): T? = if (fields[name] == null) null else required(name, type)
}

internal fun wrongType(expected: String, found: Any?): Nothing {
    val shown =
        when (found) {
            is String -> "\"${found.take(40)}\""
            is List<*> -> "an array"
            is Map<*, *> -> "an object"
            is ByteArray -> "bytes"
            else -> found.toString()
        }
    throw WireException("Expected $expected but found $shown")
}
