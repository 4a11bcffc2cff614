import { components } from "./components.ts";
import { fields } from "./fields.ts";
import { frames } from "./frames.ts";
import type { Cases } from "./kit.ts";
import { model } from "./model.ts";
import { projections } from "./projections.ts";
import { queries } from "./queries.ts";
import { relations } from "./relations.ts";
import { saves } from "./saves.ts";
import { searches } from "./searches.ts";

export const topics: Record<string, Cases> = {
  fields,
  components,
  searches,
  queries,
  relations,
  frames,
  projections,
  saves,
  "random operations": model,
};
