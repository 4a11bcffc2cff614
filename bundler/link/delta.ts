/** New bytes, or a range of the old ones. */
export type Piece = Uint8Array | readonly [start: number, end: number];

const anchorBytes = 48;
const mostCuts = 6;
const blockBytes = 4096;

/** `next` as pieces. A save changes little of a bundle, and sending and decrypting all of it takes a tenth of a reload. */
export function piecesOf(next: Uint8Array, old: Uint8Array): Piece[] {
  const haystack = Buffer.from(old.buffer, old.byteOffset, old.length);

  /** Takes off what both ends have in common, and cuts the rest in two where its middle is found in the old. */
  function match(start: number, end: number, oldStart: number, oldEnd: number, cuts: number): Piece[] {
    const most = Math.min(end - start, oldEnd - oldStart);
    let [head, tail] = [0, 0];
    const sameBlock = (at: number, oldAt: number): boolean =>
      haystack.compare(next, at, at + blockBytes, oldAt, oldAt + blockBytes) === 0;
    while (head + blockBytes <= most && sameBlock(start + head, oldStart + head)) head += blockBytes;
    while (head < most && next[start + head] === old[oldStart + head]) head++;
    while (head + tail < most && next[end - tail - 1] === old[oldEnd - tail - 1]) tail++;
    const [from, to, oldFrom, oldTo] = [start + head, end - tail, oldStart + head, oldEnd - tail];
    const middle = (from + to) >> 1;
    const worthCutting = cuts > 0 && to - from > 4 * anchorBytes;
    const found = worthCutting
      ? haystack.subarray(oldFrom, oldTo).indexOf(next.subarray(middle, middle + anchorBytes))
      : -1;
    const between =
      found < 0
        ? [next.subarray(from, to)]
        : [
            ...match(from, middle, oldFrom, oldFrom + found, cuts - 1),
            ...match(middle, to, oldFrom + found, oldTo, cuts - 1),
          ];
    return [[oldStart, oldFrom], ...between, [oldTo, oldEnd]];
  }

  return match(0, next.length, 0, old.length, mostCuts);
}
