import { expect } from "chai";
import { describe, it } from "mocha";
import { Channel } from "../../bundler/link/channel.ts";
import { type Message, readMessage, writeMessage } from "../../bundler/link/messages.ts";
import { Refusal } from "../../bundler/link/refusal.ts";
import { Fuzzer } from "../fuzz/fuzzer.ts";

const runs = 3000;
const cookie = "a cookie for fuzzing with";
const messages: Message[] = [
  ["tell", "hello", { role: "app", app: "com.example.cafe", node: "é😀", development: true, bundle: null }],
  ["ask", 7, "asset", [new Uint8Array([1, 2, 3]), new Date(5), 1n << 70n, -1.5]],
  ["answer", 300, { a: [[[]]], "": {} }],
  ["fail", 70_000, "No."],
];

function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

describe("the server's end of the link, given mutated inputs", function () {
  this.timeout(0);
  const [client, newServer] = [
    new Channel("client", cookie, Buffer.alloc(32, 1)),
    () => new Channel("server", cookie, Buffer.alloc(32, 2)),
  ];
  client.receive(newServer().greeting);
  const frames = [client.greeting, ...messages.flatMap((message) => client.frames(message))];

  it("delivers all that comes before a changed greeting or frame, and nothing from there on", () => {
    const fuzzer = new Fuzzer(runs);
    return fuzzer.run(
      () => {
        const at = fuzzer.below(frames.length);
        // One input in ten is left whole, to show that the change is what the server refuses.
        return { at, bytes: Buffer.from(fuzzer.oneIn(10) ? frames[at] : fuzzer.mutate(frames[at])) };
      },
      ({ at, bytes }) => {
        const server = newServer();
        let delivered = 0;
        const finished = unlessRefused(() => {
          for (const frame of frames.with(at, bytes)) if (server.receive(frame)) delivered++;
          return true;
        });
        const whole = bytes.equals(frames[at]);
        expect([finished, delivered]).to.eql(whole ? [true, messages.length] : [undefined, Math.max(0, at - 1)]);
        return whole;
      },
    );
  });

  it("reads what a holder of the cookie sends as a well-formed message, or refuses it", () => {
    const fuzzer = new Fuzzer(runs);
    const originals = messages.map(writeMessage);
    return fuzzer.run(
      () => fuzzer.mutate(fuzzer.pick(originals)),
      (bytes) => {
        const message = unlessRefused(() => readMessage(bytes));
        if (!message) return false;
        expect(message[1]).to.be.a(message[0] === "tell" ? "string" : "number");
        expect(readMessage(writeMessage(message))).to.eql(message);
        return true;
      },
    );
  });
});
