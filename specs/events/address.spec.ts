import { expect } from "chai";
import { Address, events } from "dunlin";
import { describe, it } from "mocha";

const pay = Address.create({ screen: "Cart", widget: "button", id: "pay" });

describe("Address", () => {
  it("fills in defaults, and needs a screen, a widget and a valid id", () => {
    expect(pay).to.eql({ screen: "Cart", componentPath: [], widget: "button", id: "pay", instance: null, renderId: 1 });
    expect(() => Address.create({ screen: "Cart", widget: "button" })).to.throw("needs a screen");
    expect(() => Address.create({ ...pay, id: null })).to.throw("null");
  });

  it("formats paths, rows and compound ids", () => {
    expect(Address.format(pay)).to.equal("Cart→button#pay");
    expect(Address.format({ ...pay, componentPath: ["form", 2], instance: 0 })).to.equal("Cart/form/2→button#pay[0]");
    expect(Address.format({ ...pay, id: { row: [1] } })).to.equal('Cart→button#{"row":[1]}');
  });

  it("compares by value, with or without the render", () => {
    const later = Address.withRenderId({ ...pay, id: { a: 1, b: [2] } }, 7);
    expect([pay.renderId, Address.isCurrent(later, 7), Address.isCurrent(later, 8)]).to.eql([1, true, false]);
    expect(Address.sameWidget(later, { ...pay, id: { b: [2], a: 1 } })).to.equal(true);
    expect(Address.sameWidget(later, { ...later, instance: 1 })).to.equal(false);
    expect([{}, { componentPath: [] }, { id: "pay", widget: "text" }].map((f) => Address.matches(pay, f))).to.eql([
      true,
      true,
      false,
    ]);
  });

  it("validates ids", () => {
    const loop = [];
    loop.push(loop);
    for (const id of ["", 0, -1.5, [], ["a", [1]], { a: { b: 1 } }])
      expect(Address.validateId(id)).to.eql({ ok: true });
    for (const id of [
      null,
      undefined,
      true,
      Number.NaN,
      () => {},
      Symbol(),
      new Date(),
      [null],
      { a: new Map() },
      loop,
    ]) {
      expect(Address.validateId(id).reason).to.match(/^An id cannot be or contain \w/);
    }
  });

  it("tells envelopes from other things", () => {
    expect(events.isEnvelope({ address: pay, event: "tap", payload: null })).to.equal(true);
    const others = [null, "tap", { address: pay, event: "tap" }, { address: {}, event: "tap", payload: 1 }];
    expect(others.filter(events.isEnvelope)).to.eql([]);
  });
});
