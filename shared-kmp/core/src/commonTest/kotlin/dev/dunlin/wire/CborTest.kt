package dev.dunlin.wire

import dev.dunlin.generated.Limits
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertContentEquals
import kotlin.test.assertEquals
import kotlin.test.assertFailsWith
import kotlin.test.assertTrue
import kotlin.time.Instant

class CborTest {
    private fun refusal(action: () -> Any?) = assertFailsWith<WireException> { action() }.message.orEmpty()

    private fun nested(depth: Int): Any? = (1..depth).fold(null as Any?) { inner, _ -> listOf(inner) }

    @Test
    fun textIsUnchangedExceptForUnpairedSurrogates() {
        assertEquals("\uFEFFa😀\u0000\uFFFD", Cbor.decode(Cbor.encode("\uFEFFa😀\u0000\uFFFD")))
        assertEquals("\uFFFDa\uFFFD😀\uFFFD", Cbor.decode(Cbor.encode("\uDE00a\uD83D😀\uD83D")))
        assertContains(refusal { Cbor.decode(hex("63 eda080")) }, "Invalid UTF-8")
    }

    @Test
    fun numbersAreIntegersExactlyWhenTheyAreSafe() {
        assertContentEquals(hex("01"), Cbor.encode(1.0))
        assertContentEquals(hex("fb 8000000000000000"), Cbor.encode(-0.0))
        assertContentEquals(hex("fb 4340000000000000"), Cbor.encode(9007199254740992.0))
        assertEquals(-9007199254740991L, Cbor.decode(hex("3b 001ffffffffffffe")))
        assertTrue(Cbor.decode(hex("3b 001fffffffffffff")) is BigInt)
    }

    @Test
    fun aSmallBigIntStaysABigInt() = assertContentEquals(hex("c2 41 01"), Cbor.encode(Cbor.decode(hex("c2 42 0001"))))

    @Test
    fun datesKeepTheirMilliseconds() {
        for (ms in listOf(0L, -1, 1_363_896_240_001, -8_640_000_000_000_000)) {
            assertEquals(Instant.fromEpochMilliseconds(ms), Cbor.decode(Cbor.encode(Instant.fromEpochMilliseconds(ms))))
        }
        assertContains(refusal { Cbor.decode(hex("c1 f9 7e00")) }, "invalid date")
    }

    @Test
    fun aRefusalNamesTheValueAndThePathToIt() {
        assertEquals(
            "An instance of Regex cannot cross the bridge, at .items[1].",
            refusal { Cbor.encode(mapOf("items" to listOf(1, Regex("")))) },
        )
        assertEquals(
            "The value undefined cannot cross the bridge, at .a[0].",
            refusal {
                Cbor.decode(hex("a1 6161 81 f7"))
            },
        )
        assertEquals(
            "A repeated key cannot cross the bridge, at .a.",
            refusal {
                Cbor.decode(hex("a2 6161 01 6161 02"))
            },
        )
    }

    @Test
    fun aLengthThatLiesIsRefusedBeforeAnythingIsAllocated() {
        for (major in listOf("5b", "7b", "9b", "bb")) {
            for (length in listOf("000000007fffffff", "0000000100000000", "ffffffffffffffff")) {
                assertContains(refusal { Cbor.decode(hex(major + length + "00")) }, "ends too soon")
            }
        }
    }

    @Test
    fun nestingStopsAtItsLimit() {
        val limits = Limits(valueNesting = 20)
        assertEquals(nested(20), Cbor.decode(Cbor.encode(nested(20), limits), limits))
        assertContains(refusal { Cbor.encode(nested(21), limits) }, "valueNesting (20)")
        assertContains(refusal { Cbor.decode(Cbor.encode(nested(21)), limits) }, "valueNesting (20)")
        assertContains(refusal { Cbor.decode(ByteArray(1_000_000) { 0x81.toByte() }) }, "valueNesting (1000)")
        assertContains(refusal { Cbor.decode(ByteArray(1_000_000) { 0xc1.toByte() }) }, "invalid date")
    }

    @Test
    fun skippingPassesExactlyOneItemOfAnyDepth() {
        val items = listOf(hex("9f 01 82 02 9f ff bf 6161 5f 4101 ff ff ff"), ByteArray(100_000) { 0x81.toByte() } + 0)
        for (item in items) assertEquals(item.size, CborReader(item + 1).apply { skip() }.position)
    }

    @Test
    fun damagedBytesGiveAValueOrARefusalAndNothingElse() {
        val random = Random(1)
        val sample = Cbor.encode(listOf(mapOf("é" to 1.5, "b" to hex("0102")), Instant.fromEpochSeconds(9), "😀", -300))
        val failures = List(5000) {
            val bytes = sample.copyOf()
            repeat(2) { bytes[random.nextInt(bytes.size)] = random.nextInt().toByte() }
            runCatching { Cbor.decode(bytes) }.exceptionOrNull()?.let { it::class }
        }
        assertEquals(setOf(null, WireException::class), failures.toSet())
    }
}
