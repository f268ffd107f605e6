import type { Option } from "../../../../../core/index.ts";

/** As parsers print them. A name that an author chose, such as `<number>` or `FILE`, promises nothing. */
const TYPES: readonly (readonly [Option["type"], RegExp])[] = [
  ["integer", /^(?:u?int(?:8|16|32|64)?|Int|integer|INTEGER(?: RANGE.*)?)$/],
  ["number", /^(?:float(?:32|64)?|[Nn]umber|FLOAT(?: RANGE.*)?)$/],
  ["string", /^(?:[Ss]tring|TEXT)$/],
];

export const typeNamed = (word: string = ""): Option["type"] =>
  TYPES.find(([, pattern]) => pattern.test(word))?.[0];
