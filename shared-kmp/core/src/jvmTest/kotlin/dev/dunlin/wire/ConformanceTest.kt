package dev.dunlin.wire

import org.junit.Assume.assumeTrue
import java.io.File
import java.math.BigInteger
import kotlin.test.Test
import kotlin.test.assertEquals
import kotlin.time.Instant

class ConformanceTest {
    private val folder = File("../shared/data/cbor-wg/tests")

    @Test
    fun everyGoodCaseIsReadOrRefusedByName() {
        val expected = mapOf("read" to 84, "A key that is not text" to 4)
        assertEquals(expected, outcomes(listOf(File(folder, "rfc8949/good.cbor"))))
    }

    @Test
    fun everyCaseOfAppendixAIsReadOrRefusedByName() {
        val files = File(folder, "rfc8949-appendixA").listFiles().orEmpty().filter { it.extension == "cbor" }
        val simple = listOf("The value undefined", "Simple value 16", "Simple value 255")
        val refused = simple + listOf("Tag 23", "Tag 24", "Tag 32", "A key that is not text")
        assertEquals(refused.associateWith { 1 } + ("read" to 74), outcomes(files))
    }

    @Test
    fun everyBadCaseIsRefused() {
        val expected =
            mapOf("Malformed CBOR" to 40, "Invalid UTF-8" to 1, "A key that is not text" to 4, "An invalid date" to 2)
        assertEquals(expected, outcomes(listOf(File(folder, "rfc8949/bad.cbor"))))
    }

    /** How many cases were read, and how many were refused for each reason. */
    private fun outcomes(files: List<File>): Map<String, Int> {
        assumeTrue("The conformance data is absent.", folder.isDirectory)
        val cases = files.flatMap { (ReferenceDecoder(it.readBytes()).read() as Map<*, *>)["tests"] as List<*> }
        return cases.groupingBy { outcome(it as Map<*, *>) }.eachCount()
    }

    private fun outcome(case: Map<*, *>): String {
        val value = try {
            Cbor.decode(case["encoded"] as ByteArray)
        } catch (refusal: WireException) {
            return refusal.reason.substringBefore(" cannot cross").substringBefore(" before byte")
        }
        val name = "${case["description"]}"
        assertEquals(expected(case["decoded"]), comparable(value), name)
        assertEquals(expected(case["decoded"]), expected(ReferenceDecoder(Cbor.encode(value)).read()), "$name, written")
        return "read"
    }

    /** What JavaScript would have: a Double for a number, a BigInteger for a BigInt. */
    private fun expected(item: Any?): Any? = when (item) {
        is BigInteger -> if (item.abs().bitLength() <= 53) item.toDouble() else item

        is ByteArray -> item.toList()

        is List<*> -> item.map(::expected)

        is Map<*, *> -> item.map { (key, value) -> key to expected(value) }

        is ReferenceDecoder.Tagged -> when (item.tag) {
            0 -> java.time.Instant.parse(item.value as String)
            1 -> java.time.Instant.ofEpochMilli(Math.round((item.value as Number).toDouble() * 1000))
            2 -> BigInteger(1, item.value as ByteArray)
            3 -> BigInteger(1, item.value as ByteArray).not()
            else -> item
        }

        else -> item
    }

    private fun comparable(value: Any?): Any? = when (value) {
        is Long -> value.toDouble()
        is BigInt -> BigInteger(1, value.digits.toByteArray()).let { if (value.negative) it.not() else it }
        is Instant -> java.time.Instant.ofEpochMilli(value.toEpochMilliseconds())
        is ByteArray -> value.toList()
        is List<*> -> value.map(::comparable)
        is Map<*, *> -> value.map { (key, item) -> key to comparable(item) }
        else -> value
    }
}
