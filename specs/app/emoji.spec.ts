import { expect } from "chai";
import { describe, it } from "mocha";
import { run, takeMessages } from "./source.ts";

describe("emoji", () => {
  for (const release of [false, true]) {
    it(`survive in source, props, events, logs and errors (release: ${release})`, async () => {
      const app = await run(
        `const Main = screen("main", (self) => {
          const state = self.state({ text: "" });
          return () => <Column>
            <Text>👩‍👩‍👧 {/^😀+$/u.test(state.text) ? "🎉" : "\\ud83d!"}</Text>
            <TextField id="field" label="🏷️" value={state.text} onChange={(text) => console.log((state.text = text))} />
            <Button id="fail" onTap={async () => { await null; throw new Error("💥 " + state.text); }}>🧨</Button>
          </Column>;
        });`,
        { release },
      );
      expect(await app.texts()).to.eql(["👩‍👩‍👧 \ufffd!", "🏷️", "🧨"]);
      await app.type("field", "😀😀");
      await app.tap("🧨");
      expect(await app.texts()).to.eql(["👩‍👩‍👧 🎉", "🏷️", "😀😀", "🧨"]);
      expect(app.logs).to.eql(["😀", "😀😀"]);
      expect(takeMessages(app)).to.eql(["💥 😀😀"]);
    });
  }
});
