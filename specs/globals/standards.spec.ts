import { allHosts } from "../testing/hosts.ts";
import * as cases from "./cases/standards.ts";
import { comparedWithNode, describeCases } from "./probe.ts";

describeCases(allHosts, "the web globals", "standards", comparedWithNode(cases));
