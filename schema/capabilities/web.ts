// What the web globals need of a host. The runtime does all that a standard prescribes; a host adds the platform.

import { type Capability, call, field, listOf, optional, query, shape, stream } from "../model.ts";

export const random: Capability = {
  name: "random",
  doc: "The system's secure source of random numbers.",
  internal: true,
  methods: { bytes: query(20, { count: field("integer", "At most 65,536.") }, "bytes", "Random bytes.") },
};

export const clock: Capability = {
  name: "clock",
  doc: "The clock that gives each batch its time.",
  internal: true,
  methods: { now: query(21, {}, "number", "The time, in milliseconds.") },
};

const headers = field(listOf("string"), "Each name followed by its value, with one character for each byte.");

const httpResponse = shape("HttpResponse", "A whole response.", {
  status: field("integer", "Its code."),
  statusText: optional("string", "Its reason."),
  headers: { ...headers, optional: true },
  body: optional("value", "Bytes or text. If it was decompressed, `content-encoding` and `content-length` are gone."),
});

export const http: Capability = {
  name: "http",
  doc: "Requests through the platform's own stack, with no cookies and no cache.",
  internal: true,
  methods: {
    send: call(
      22,
      {
        url: field("string", "An absolute `http` or `https` URL."),
        method: field("string", "Such as `GET`."),
        headers,
        body: optional("bytes", "Never given with `GET` or `HEAD`."),
        maxBytes: field("integer", "A longer response body is an error."),
      },
      httpResponse,
      "Makes one request, and follows no redirect.",
    ),
  },
};

const socket = field("string", "A name that the runtime gave this socket, and that no other engine uses.");

const socketEvent = shape("SocketEvent", "A message, or the closing of its socket.", {
  data: optional("value", "The message: text or bytes."),
  code: optional("integer", "It was closed in good order, with the other side's code, or 1005 if that gave none."),
  reason: optional("string", "Comes with `code`."),
});

export const websocket: Capability = {
  name: "websocket",
  doc: "WebSockets through the platform's own stack. The calls take effect in the order in which they were made.",
  internal: true,
  methods: {
    events: stream(
      23,
      { socket },
      socketEvent,
      "Started first, and the socket lasts no longer. It ends after the closing, and fails if the connection drops.",
    ),
    connect: call(
      26,
      {
        socket,
        url: field("string", "An absolute `ws` or `wss` URL."),
        protocols: field(listOf("string"), "The subprotocols to offer."),
      },
      "string",
      "Opens the socket, and gives the server's subprotocol or an empty text.",
    ),
    send: call(
      24,
      { socket, data: field("value", "Text or bytes.") },
      null,
      "Queues a message, if the socket is open.",
    ),
    close: call(
      25,
      { socket, code: field("integer", "1000, or from 3000 to 4999."), reason: field("string", "At most 123 bytes.") },
      null,
      "Begins the closing handshake, if the socket is open.",
    ),
  },
};

const locale = field("string", "A BCP 47 tag that the host supports.");
const options = field("value", "An object such as ECMA-402's `resolvedOptions` gives.");
const decimal = field("string", "A decimal number, perhaps with an exponent, or `NaN`, `Infinity` or `-Infinity`.");
const text = field("string", "Any text.");

const localeFacts = shape("LocaleFacts", "The habits of a locale.", {
  numberingSystem: field("string", "Such as `latn`."),
  calendar: field("string", "Such as `gregory`."),
  hourCycle: field("string", "`h11`, `h12`, `h23` or `h24`."),
  cardinals: field(listOf("string"), "Its plural categories for counting."),
  ordinals: field(listOf("string"), "Its plural categories for ranking."),
});

export const intl: Capability = {
  name: "intl",
  doc: "The platform's own formatters. A formatted value is a list of parts: each ECMA-402 type followed by its text.",
  internal: true,
  methods: {
    locale: query(30, { tag: field("string", "A BCP 47 tag.") }, localeFacts, "Null if it is not known.", "or null"),
    timeZone: query(
      31,
      { name: optional("string", "An IANA name, in any case. The device's zone if absent.") },
      "string",
      "The zone's proper name, or null if it is not known.",
      "or null",
    ),
    currencyDigits: query(32, { currency: field("string", "An ISO 4217 code.") }, "integer", "Its usual decimals."),
    formatNumber: query(33, { locale, options, value: decimal }, listOf("string"), "The parts of a number."),
    formatDate: query(
      34,
      { locale, options, time: field("number", "Milliseconds since 1970.") },
      listOf("string"),
      "The parts of a date.",
    ),
    plural: query(35, { locale, options, value: decimal }, "string", "A number's plural category."),
    sortKey: query(
      36,
      { locale, options, text },
      "bytes",
      "Bytes that sort as the text does, or null if the platform has no such thing.",
      "or null",
    ),
    compare: query(37, { locale, options, first: text, second: text }, "integer", "Orders two texts: -1, 0 or 1."),
    changeCase: query(
      38,
      { locale, text, upper: field("boolean", "Whether to upper case.") },
      "string",
      "The text in upper or lower case.",
    ),
  },
};
