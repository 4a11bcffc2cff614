import { parse } from "plist";
import { writtenProject } from "../native/written-project.ts";

export const { native, read } = writtenProject("ios");

export function plist(app: string, name: string): Record<string, unknown> {
  return parse(read(app, `App/${name}`)) as Record<string, unknown>;
}
