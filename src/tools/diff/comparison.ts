import type { Versions } from "./comparable/index.ts";
import type { Report } from "./findings.ts";
import type { Parameter } from "./parameter.ts";

/** The two versions of one command, with what the functions that compare them share. */
export interface Comparison extends Versions {
  readonly report: Report;
  /** From each old option or argument to the new one that it has become. `compareOptions` fills it in. */
  readonly successors: Map<Parameter, Parameter>;
}
