import { expect } from "chai";
import {
  boolean,
  date,
  defineComponent,
  defineEvent,
  defineProjection,
  defineResource,
  defineValue,
  entityRef,
  float,
  int,
  oneOf,
  string,
} from "dunlin/ecs";
import { type Cases, Gold, Position, worldWith } from "./kit.ts";

const types = { i: int(), f: float(), s: string(), b: boolean(), o: oneOf(["on", "off"]), d: date(), e: entityRef() };
const Typed = defineComponent("Typed", types);
const wrong = { i: 1.5, f: Number.NaN, s: 1, b: "true", o: "dim", d: new Date(Number.NaN), e: null };
const right = () => ({ i: 1, f: 1.5, s: "a", b: true, o: "on" as const, d: new Date(5), e: worldWith().spawn() });

export const fields: Cases = {
  "take their type from a default, and a number is a float"() {
    const Mixed = defineComponent("Mixed", { n: 0, s: "a", b: false, d: new Date(7) });
    const world = worldWith({ components: [Mixed] });
    expect({ ...world.get(world.spawn(Mixed({ n: 0.5 })), Mixed) }).to.eql({
      n: 0.5,
      s: "a",
      b: false,
      d: new Date(7),
    });
    for (const name of ["n", "s", "b", "d"]) expect(() => Mixed({ [name]: [] })).to.throw(`Mixed.${name} must be`);
    expect(() => defineComponent("Bad", { a: null as never })).to.throw("Bad.a is null, which implies no type");
  },

  "of a declared type are required unless given a default"() {
    for (const name of Object.keys(types)) {
      expect(() => Typed({ ...right(), [name]: undefined })).to.throw(`Typed.${name} is required`);
    }
    const Easy = defineComponent("Easy", {
      i: int(2),
      f: float(0.5),
      s: string("s"),
      b: boolean(true),
      o: oneOf(["a", "b"], "b"),
      d: date(new Date(1)),
      e: entityRef(null),
    });
    const world = worldWith({ components: [Easy] });
    expect({ ...world.get(world.spawn(Easy()), Easy) }).to.eql({
      i: 2,
      f: 0.5,
      s: "s",
      b: true,
      o: "b",
      d: new Date(1),
      e: null,
    });
    expect(() => defineComponent("Bad", { i: int(0.5) })).to.throw("Bad.i must be a whole number");
  },

  "refuse a wrong type wherever it is written, and keep their value"() {
    const world = worldWith({ components: [Typed] });
    const given = right();
    const entity = world.spawn(Typed(given));
    const record = world.get(entity, Typed);
    for (const [name, value] of Object.entries(wrong)) {
      const message = `Typed.${name} must be`;
      expect(() => Typed({ ...given, [name]: value })).to.throw(TypeError, message);
      expect(() => Object.assign(record, { [name]: value })).to.throw(TypeError, message);
      expect(() => Object.assign(record, { [name]: undefined })).to.throw(TypeError, "undefined");
      expect(() => world.update(entity, Typed, { s: "lost", [name]: value })).to.throw(TypeError, message);
    }
    expect({ ...record }).to.eql(given);
  },

  "refuse an unknown field or option, and name the nearest"() {
    const world = worldWith();
    const gold = world.get(world.spawn(Gold()), Gold);
    expect(() => Gold({ amuont: 1 } as never)).to.throw('Gold has no field "amuont". Did you mean "amount"?');
    expect(() => world.update(gold, { toString: 1 } as never)).to.throw('no field "toString"');
    expect(() => Object.assign(gold, { extra: 1 })).to.throw(TypeError);
    expect(() => Gold({}, { presist: true } as never)).to.throw('Did you mean "persist"?');
    expect(() => defineComponent("Bad", { a: 0 }, { index: ["b" as never] })).to.throw('Bad has no field "b"');
    expect(() => defineComponent("Bad", {}, { many: true as never })).to.throw('"distinct" or "duplicates"');
  },

  "are declared the same way for events and projections"() {
    const Happened = defineEvent("Happened", types);
    expect(() => Happened({ ...right(), i: 0.5 })).to.throw("Happened.i must be a whole number");
    expect(() => Happened({ ...right(), z: 1 } as never)).to.throw('no field "z"');
    expect(() => defineProjection({ name: "View", fields: { n: int() }, project: () => ({}) })).to.throw(
      "View.n needs a default",
    );
  },

  "have a one-value form"() {
    const Score = defineValue("Score", int());
    const world = worldWith({ components: [Score] });
    expect(world.get(world.spawn(Score(3)), Score).value).to.equal(3);
    expect(() => Score("3" as never)).to.throw("Score.value must be a whole number");
  },

  "hold copies of dates, arrays and objects, which nothing outside can change"() {
    const Log = defineComponent("Log", { at: new Date(0), lines: [] as { n: number }[] });
    const world = worldWith({ components: [Log] });
    const given = { at: new Date(5), lines: [{ n: 1 }] };
    const log = world.get(world.spawn(Log(given)), Log);
    given.at.setTime(6);
    given.lines.push({ n: 2 });
    log.at.setTime(7);
    expect(() => Object.assign(log.lines[0] ?? {}, { n: 3 })).to.throw(TypeError);
    expect({ ...log }).to.eql({ at: new Date(5), lines: [{ n: 1 }] });
    const loop: unknown[] = [];
    loop.push(loop);
    for (const lines of [loop, [() => 1], [Number.NaN], {}]) {
      expect(() => Log({ lines } as never)).to.throw("an array that JSON can hold");
    }
  },

  "go through validate, which sees them all, before each change"() {
    const Span = defineComponent(
      "Span",
      { from: 0, to: 0 },
      { validate: ({ from, to }) => from <= to || "it ends before it starts" },
    );
    const world = worldWith({ components: [Span] });
    const span = world.get(world.spawn(Span()), Span);
    expect(() => Span({ from: 1 })).to.throw("it ends before it starts");
    expect(() => (span.from = 5)).to.throw("it ends before it starts");
    expect(span.from).to.equal(0);
    world.update(span, { from: 5, to: 6 });
    expect({ ...span }).to.eql({ from: 5, to: 6 });
  },

  "of a resource are one to a world"() {
    const Weather = defineResource("Weather", { rain: 0 });
    const [world, other] = [worldWith(), worldWith()];
    world.resource(Weather).rain = 2;
    expect([world.resource(Weather).rain, other.resource(Weather).rain]).to.eql([2, 0]);
    expect(() => (world.resource(Weather).rain = "x" as never)).to.throw("Weather.rain must be a number");
    expect(() => world.resource(defineResource("Kept", {}, { persist: true }))).to.throw("among the resources");
    expect(() => world.resource(Position as never)).to.throw("Expected a resource");
  },
};
