import type { FieldInfo } from "../define/schema.ts";

/** The version of the layout below. The app's own version of what is in it stands beside it. */
export const FORMAT = 1;

export interface SavedComponent {
  name: string;
  /** A date is its milliseconds, an entity is its `key`, and an infinity is `"Infinity"` or `"-Infinity"`. */
  fields: Record<string, unknown>;
  /** The instance's own. */
  tags?: string[];
}

export interface SavedEntity {
  /** Names it within this save. A field that holds a key which no entity has is restored as a despawned entity. */
  key: number;
  /** What was given to `world.entity`. */
  id?: string | number;
  components: SavedComponent[];
}

/** What `migrate` takes and gives. It is stored as JSON, with `format` and `version`. */
export interface Save {
  /** In entity order. */
  entities: SavedEntity[];
  /** In the order in which they were made. */
  links: [parent: number, child: number][];
  /** The fields of each, by its name. */
  resources: Record<string, Record<string, unknown>>;
}

export function toJson({ type }: FieldInfo, stored: unknown): unknown {
  return type === "float" && !Number.isFinite(stored) ? String(stored) : stored;
}

/** Gives what app code would have assigned. Anything unexpected is passed on, for the field's check to refuse. */
export function fromJson({ type }: FieldInfo, saved: unknown): unknown {
  if (type === "date" && typeof saved === "number") return new Date(saved);
  return type === "float" && (saved === "Infinity" || saved === "-Infinity") ? Number(saved) : saved;
}
