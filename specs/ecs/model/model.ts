// A world as plain lists, with no index, cache or reuse of anything.

import type { Entity } from "dunlin/ecs";

export interface Part {
  kind: number;
  n: number;
  s: string;
  persist: boolean;
  tags: string[];
}

export interface Thing {
  handle: Entity;
  id?: string;
  parts: Part[];
}

export const SINGLE = [0, 1, 2];
const DUPLICATES = 3;
export const DISTINCT = 4;
export const KINDS = [...SINGLE, DUPLICATES, DISTINCT];

export const partsOf = (thing: Thing, kind: number) => thing.parts.filter((part) => part.kind === kind);
export const holds = (thing: Thing, kind: number) => partsOf(thing, kind).length > 0;
export const equal = (a: Part, b: Part) => a.kind === b.kind && a.n === b.n && a.s === b.s;

export class Model {
  /** Oldest first. */
  things: Thing[] = [];
  links: [Thing, Thing][] = [];

  children = (thing: Thing) => this.links.filter(([parent]) => parent === thing).map(([, child]) => child);
  parents = (thing: Thing) => this.links.filter(([, child]) => child === thing).map(([parent]) => parent);

  reach(thing: Thing, step: (thing: Thing) => Thing[]) {
    const found = [thing];
    for (const next of found) found.push(...step(next).filter((other) => !found.includes(other)));
    return found.slice(1);
  }

  keep(wanted: (thing: Thing) => boolean) {
    this.things = this.things.filter(wanted);
    this.links = this.links.filter((link) => link.every((thing) => this.things.includes(thing)));
  }

  restart() {
    for (const thing of this.things) thing.parts = thing.parts.filter((part) => part.persist);
    const saved = (thing: Thing) => thing.parts.length > 0;
    this.links = this.links.filter((link) => link.some(saved));
    this.keep((thing) => saved(thing) || (thing.id !== undefined && this.links.some((link) => link.includes(thing))));
  }
}
