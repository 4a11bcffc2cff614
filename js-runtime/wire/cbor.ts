// The first byte of each kind of item in RFC 8949. A major type is given already shifted into its top three bits.

export const UNSIGNED = 0x00;
export const NEGATIVE = 0x20;
export const BYTES = 0x40;
export const TEXT = 0x60;
export const ARRAY = 0x80;
export const MAP = 0xa0;
export const TAG = 0xc0;
export const SIMPLE = 0xe0;

export const OPEN_ARRAY = 0x9f;
export const OPEN_MAP = 0xbf;
export const FALSE = 0xf4;
export const TRUE = 0xf5;
export const NULL = 0xf6;
export const UNDEFINED = 0xf7;
export const FLOAT16 = 0xf9;
export const FLOAT32 = 0xfa;
export const FLOAT64 = 0xfb;
export const BREAK = 0xff;

export const TAG_DATE_TEXT = 0;
export const TAG_DATE_SECONDS = 1;
export const TAG_BIG_POSITIVE = 2;
export const TAG_BIG_NEGATIVE = 3;
