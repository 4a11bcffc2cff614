import * as cases from "./cases/packages.ts";
import { comparedWithNode, describeCases } from "./probe.ts";

describeCases(["quickjs"], "packages from npm", "packages", comparedWithNode(cases));
describeCases(["compose"], "packages from npm, in a release build", "packages", comparedWithNode(cases), {
  release: true,
});
