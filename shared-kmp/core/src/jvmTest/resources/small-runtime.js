// The least that speaks the protocol. It logs each input as JSON, and an envelope calls the handler that it names.
const handlers = {};
const queue = [];
let outputs = [];
let time = 0;

function head(major, size) {
  return [(major << 5) | 26, size >>> 24, (size >> 16) & 255, (size >> 8) & 255, size & 255];
}

function encode(value) {
  if (value === null || typeof value === "boolean") return [value === null ? 0xf6 : value ? 0xf5 : 0xf4];
  if (typeof value === "number") return head(0, value);
  if (Array.isArray(value)) return [...head(4, value.length), ...value.flatMap(encode)];
  if (typeof value === "string") {
    const bytes = [...unescape(encodeURIComponent(value))].map((char) => char.charCodeAt(0));
    return [...head(3, bytes.length), ...bytes];
  }
  if (value instanceof Uint8Array) return [...head(2, value.length), ...value];
  const entries = Object.entries(value).map(([key, item]) => [/^\d/.test(key) ? +key : key, item]);
  return [...head(5, entries.length), ...entries.flat().flatMap(encode)];
}

function decode(bytes) {
  let at = 0;
  const take = (count) => Array.from({ length: count }, () => bytes[at++]);
  const read = () => {
    const [first] = take(1);
    const minor = first & 31;
    if (first === 0xfb) return new DataView(Uint8Array.from(take(8)).buffer).getFloat64(0);
    const size = minor < 24 ? minor : take(1 << (minor - 24)).reduce((sum, byte) => sum * 256 + byte);
    const times = (item) => Array.from({ length: size }, item);
    if (first >> 5 === 0) return size;
    if (first >> 5 === 2) return take(size);
    if (first >> 5 === 3) return decodeURIComponent(escape(String.fromCharCode(...take(size))));
    if (first >> 5 === 4) return times(read);
    if (first >> 5 === 5) return Object.fromEntries(times(() => [read(), read()]));
    return [false, true, null][minor - 20];
  };
  return read();
}

globalThis.__dunlin = {
  now: () => time,
  receive(bytes) {
    const [now, ...inputs] = decode(bytes);
    time = now;
    if (inputs.length === 0) queue.push([6, "", "tick"]);
    for (const input of inputs) input[0] === 7 ? queue.unshift(input) : queue.push(input);
  },
  step() {
    const input = queue.shift();
    if (!input) {
      const bytes = Uint8Array.from(encode(outputs));
      outputs = [];
      return bytes;
    }
    if (input[0] === 0) outputs.push([0, handlers.version ?? 1, true]);
    handlers.input?.(input);
    if (input[0] === 6) handlers[input[2]](input[3]);
    else outputs.push([2, "debug", JSON.stringify(input)]);
    return null;
  },
};
