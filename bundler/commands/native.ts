import { join, relative } from "node:path";
import { findConfiguredProject } from "../config/project.ts";
import { studioProject } from "../native/android/studio-project.ts";
import { updateProject } from "../native/project-files.ts";

export interface NativeOptions {
  readonly json?: boolean;
}

/** `dunlin native`. */
export async function native(app: string | undefined, { json }: NativeOptions): Promise<void> {
  const project = await findConfiguredProject(app);
  const folder = join(project.root, "android");
  const changes = updateProject(folder, studioProject(project, folder));
  if (json) {
    console.log(JSON.stringify({ version: 1, android: { folder, ...changes } }, null, 2));
    return;
  }
  const shown = (path: string): string => relative(".", join(folder, path)) || ".";
  for (const path of changes.written) console.log(`wrote    ${shown(path)}`);
  for (const path of changes.removed) console.log(`removed  ${shown(path)}`);
  for (const path of changes.kept) console.log(`kept     ${shown(path)}`);
  if (changes.kept.length > 0) {
    console.log("You have changed the files that were kept, so they lack what is new in the config or in Dunlin.");
    console.log("Edit them to match, or delete a file and its line in dunlin-files.json to have it written again.");
  }
  console.log(`Open ${shown(".")} in Android Studio.`);
}
