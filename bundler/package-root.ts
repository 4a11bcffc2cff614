import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";

const thisFile = fileURLToPath(import.meta.url);
const moduleExtension = extname(thisFile);
const moduleRoot = dirname(dirname(thisFile));

/** The folder that holds Dunlin's `package.json` and Kotlin sources, whether this runs from source or from `dist/`. */
export const packageRoot: string = moduleExtension === ".ts" ? moduleRoot : dirname(moduleRoot);

/** The file of one of Dunlin's own modules, such as `js-runtime/index`, in the copy that is running now. */
export function ownModule(path: string): string {
  return join(moduleRoot, path + moduleExtension);
}
