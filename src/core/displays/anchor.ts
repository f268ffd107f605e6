import type { Option } from "../model/help.ts";

/** The name by which documents link to an option. */
export const anchorOf = ({ flags, metavar }: Option): string | undefined =>
  flags?.at(-1) ?? metavar?.toString();
