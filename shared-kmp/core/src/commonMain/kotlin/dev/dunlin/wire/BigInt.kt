package dev.dunlin.wire

import okio.ByteString

/** A JavaScript BigInt. The host only carries these, so it has no arithmetic. */
public class BigInt internal constructor(internal val negative: Boolean, digits: ByteString) {
    /** Big-endian with no leading zero. As in CBOR, a negative number is -1 minus this. */
    internal val digits: ByteString = digits.substring((0..<digits.size).find { digits[it] != ZERO } ?: digits.size)

    override fun equals(other: Any?): Boolean = other is BigInt && negative == other.negative && digits == other.digits

    override fun hashCode(): Int = digits.hashCode()

    override fun toString(): String = "${if (negative) "~" else ""}0x${digits.hex().ifEmpty { "0" }}n"
}

private const val ZERO: Byte = 0
