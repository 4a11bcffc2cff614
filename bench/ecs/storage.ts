// The ways to hold and reach a thousand numbers, among which the library's storage was chosen.

import { times } from "./scenarios.ts";

const slots = times(1000, (i) => i);
const plain = slots.map(() => 1.5);
const typed = Float64Array.from(plain);
const objects = plain.map((v) => ({ v }));
const map = new Map(plain.entries());
const checked = slots.map((slot) => ({
  get v(): number {
    return plain[slot] as number;
  },
  set v(value: number) {
    if (typeof value !== "number") throw new TypeError("Not a number");
    plain[slot] = value;
  },
}));

export const work: Record<string, () => void> = {
  "Plain array by slot"() {
    for (const slot of slots) (plain[slot] as number) *= -1;
  },
  "Float64Array by slot"() {
    for (const slot of slots) (typed[slot] as number) *= -1;
  },
  "An object each"() {
    for (const object of objects) object.v *= -1;
  },
  "Map by slot"() {
    for (const slot of slots) map.set(slot, (map.get(slot) as number) * -1);
  },
  "Checked accessors"() {
    for (const object of checked) object.v *= -1;
  },
};
