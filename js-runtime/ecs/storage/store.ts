import { quote } from "../../host/quote.ts";
import type { Defined, Kind } from "../define/component.ts";
import { Definition, Prepared } from "../define/definition.ts";
import type { Entity } from "../define/entity.ts";
import { Links } from "./links.ts";
import { type Shape, Shapes } from "./shape.ts";
import { Table } from "./table.ts";

/** A handle is a slot plus this many times the number of entities that the slot has held. */
const SLOTS = 4_194_304;
const SLOT_MASK = 4_194_303;
const LAST_HANDLE = Number.MAX_SAFE_INTEGER - SLOTS;

/** A world's entities, by slot, and its tables. */
export class Store {
  readonly tables: Table[] = [];
  readonly shapes: Shapes;
  readonly links: Links = new Links();
  /** The entity in each slot, or the last that was. */
  readonly handles: Entity[] = [];
  /** Undefined in a free slot. */
  readonly shapeOf: (Shape | undefined)[] = [];
  /** The clock when each entity was made, which is the entities' order. */
  readonly born: number[] = [];
  /** The app's own ids, by slot. */
  readonly ids: Map<number, string | number> = new Map();
  /** Counts changes to which entity has which kinds. */
  clock = 0;
  readonly #slotsById = new Map<string | number, number>();
  readonly #byDefinition: (Table | undefined)[] = [];
  /** Where each slot is in its shape's list. */
  readonly #places: number[] = [];
  readonly #free: number[] = [];
  /** Where freed slots go: `#free`, or a list that waits for a bulk loop to end. */
  #freed: number[] = this.#free;

  constructor(kinds: readonly Kind[]) {
    for (const kind of new Set(kinds)) {
      const definition = (kind as unknown as Defined | undefined)?.definition;
      if (!(definition instanceof Definition)) throw notAKind(kind);
      if (this.tables.some((table) => table.definition.name === definition.name)) {
        throw new Error(`Two components are named "${definition.name}". Give each a name of its own.`);
      }
      const table = new Table(this.tables.length, definition, this.handles);
      this.tables.push(table);
      while (this.#byDefinition.length < definition.id) this.#byDefinition.push(undefined);
      this.#byDefinition[definition.id] = table;
    }
    this.shapes = new Shapes(this.tables);
  }

  table(kind: Kind): Table {
    const definition = (kind as unknown as Defined | undefined)?.definition;
    if (definition === undefined || typeof kind !== "function") throw notAKind(kind);
    return this.#byDefinition[definition.id] ?? unlisted(definition);
  }

  tableFor(instance: Prepared): Table {
    if (instance instanceof Prepared)
      return this.#byDefinition[instance.definition.id] ?? unlisted(instance.definition);
    throw new TypeError(`Expected a component's instance, as in Position({ x: 1 }), but got ${quote(instance)}.`);
  }

  /** -1 if it has been despawned. */
  slotOf(entity: Entity): number {
    const slot = entity & SLOT_MASK;
    if (this.handles[slot] === entity && this.shapeOf[slot] !== undefined) return slot;
    if (typeof entity !== "number") throw new TypeError(`Expected an entity, but got ${quote(entity)}.`);
    return -1;
  }

  liveSlot(entity: Entity): number {
    const slot = entity & SLOT_MASK;
    if (this.handles[slot] === entity && this.shapeOf[slot] !== undefined) return slot;
    // It throws for what is no entity at all.
    this.slotOf(entity);
    throw new Error(`Entity ${entity} has been despawned. Check world.exists first.`);
  }

  /** `slot` may be -1. */
  holds(slot: number, table: Table): boolean {
    return slot >= 0 && this.shapeOf[slot]?.has[table.id] === true;
  }

  named(id: string | number): number {
    let slot = this.#slotsById.get(id);
    if (slot === undefined) {
      slot = this.create(this.shapes.empty);
      this.#slotsById.set(id, slot);
      this.ids.set(slot, id);
    }
    return slot;
  }

  /** The caller fills the shape's tables. */
  create(shape: Shape): number {
    const handles = this.handles as number[];
    let slot = this.#free.pop();
    if (slot === undefined) {
      slot = handles.length;
      if (slot === SLOTS) throw new RangeError(`A world holds at most ${SLOTS} entities. Despawn some.`);
      handles[slot] = slot;
    }
    (handles[slot] as number) += SLOTS;
    this.born[slot] = shape.changed = ++this.clock;
    this.shapeOf[slot] = shape;
    this.#places[slot] = shape.slots.push(slot) - 1;
    return slot;
  }

  /** With no shape, the slot is left in none. */
  move(slot: number, to: Shape | undefined): void {
    const from = this.shapeOf[slot] as Shape;
    const places = this.#places;
    const last = from.slots.pop() as number;
    if (last !== slot) {
      const place = places[slot] as number;
      from.slots[place] = last;
      places[last] = place;
    }
    from.changed = ++this.clock;
    this.shapeOf[slot] = to;
    if (to === undefined) return;
    to.changed = this.clock;
    places[slot] = to.slots.push(slot) - 1;
  }

  destroy(slot: number): void {
    const { tables } = this.shapeOf[slot] as Shape;
    for (let i = 0; i < tables.length; i++) (tables[i] as Table).drop(slot);
    this.move(slot, undefined);
    if (this.links.made > 0) this.links.isolate(slot);
    if (this.ids.has(slot)) {
      this.#slotsById.delete(this.ids.get(slot) as string);
      this.ids.delete(slot);
    }
    if ((this.handles[slot] as number) <= LAST_HANDLE) this.#freed.push(slot);
  }

  /** Keeps slots that are freed from now on from being used again. False if they are kept already. */
  holdSlots(): boolean {
    if (this.#freed !== this.#free) return false;
    this.#freed = [];
    return true;
  }

  releaseSlots(): void {
    const held = this.#freed;
    this.#freed = this.#free;
    if (held !== this.#free) for (let i = 0; i < held.length; i++) this.#free.push(held[i] as number);
  }

  /** Sorts in place. */
  inEntityOrder(slots: number[]): number[] {
    const born = this.born;
    return slots.sort((a, b) => (born[a] as number) - (born[b] as number));
  }

  entities(slots: readonly number[]): Entity[] {
    return slots.map((slot) => this.handles[slot] as Entity);
  }

  /** In no particular order. */
  slotsWith(table: Table): number[] {
    return slotsIn(this.shapes.all.filter(({ has }) => has[table.id]));
  }
}

export function slotsIn(shapes: readonly Shape[]): number[] {
  return shapes.length === 1 ? (shapes[0] as Shape).slots.slice() : shapes.flatMap(({ slots }) => slots);
}

function notAKind(value: unknown): TypeError {
  const got = value instanceof Prepared ? `an instance of ${value.definition.name}` : quote(value);
  return new TypeError(`Expected a kind of component, as defineComponent gives, but got ${got}.`);
}

function unlisted({ name }: Definition): never {
  throw new Error(`This world does not know ${name}. Add it to the components of createWorld.`);
}
