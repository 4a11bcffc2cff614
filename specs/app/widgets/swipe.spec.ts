import { expect } from "chai";
import { describe, it } from "mocha";
import { run } from "../source.ts";
import { screenOf } from "./screen.ts";

describe("a swipe", () => {
  it("reaches the nearest onSwipe, in a safe area too", async () => {
    const app = await run(
      screenOf(
        "<Column><SafeArea height={300} onSwipe={({ direction }) => console.log(direction)}><Text height={200}>Card</Text></SafeArea></Column>",
      ),
    );
    for (const direction of ["left", "right", "up", "down"] as const) await app.swipe("Card", direction);
    expect(app.logs).to.eql(["left", "right", "up", "down"]);
  });
});
