import { expect } from "chai";
import { describe, it } from "mocha";
import { runScript } from "../app/source.ts";

async function logsOf(code: string) {
  const app = await runScript(`
    const target = new EventTarget();
    const listener = (event) => console.log(event.turn);
    const send = (turn) => target.dispatchEvent(Object.assign(new Event("ping"), { turn }));
    ${code}`);
  return app.logs;
}

describe("a listener that is removed and added again", () => {
  it("no longer heeds the signal that it was first added with", async () => {
    const logs = await logsOf(`
      const [first, second] = [new AbortController(), new AbortController()];
      target.addEventListener("ping", listener, { signal: first.signal });
      target.removeEventListener("ping", listener);
      target.addEventListener("ping", listener, { signal: second.signal });
      first.abort();
      send("after the first");
      second.abort();
      send("after the second");`);
    expect(logs).to.eql(["after the first"]);
  });

  it("waits for the next event, if that happens during one", async () => {
    const logs = await logsOf(`
      const renew = () => {
        target.removeEventListener("ping", listener);
        target.addEventListener("ping", listener);
      };
      target.addEventListener("ping", renew, { once: true });
      target.addEventListener("ping", listener, { once: true });
      for (const turn of ["one", "two", "three"]) send(turn);`);
    expect(logs).to.eql(["two", "three"]);
  });
});
