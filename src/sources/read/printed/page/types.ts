import type { Option } from "../../../../core/index.ts";

/** As parsers print them. A name that an author chose, such as `<number>` or `FILE`, promises nothing. */
const TYPES: readonly (readonly [Option["type"], RegExp])[] = [
  ["integer", /^(?:u?int(?:8|16|32|64)?|Int|integer|INTEGER(?: RANGE.*)?)$/],
  ["number", /^(?:float(?:32|64)?|[Nn]umber|FLOAT(?: RANGE.*)?)$/],
  ["string", /^(?:[Ss]tring|TEXT)$/],
];

const BOUND = String.raw`-?\d{1,15}(?:\.\d{1,15})?`;
/** click's `[1<=x<=9]`, `[x>=1]` and `[x<9]`. */
const RANGE = `(?:(${BOUND})<(=?))?x([<>])(=?)(${BOUND})`;
const ALONE = new RegExp(String.raw`\[${RANGE}\]`);
const AMONG_REMARKS = new RegExp(String.raw`\[([^[\]]{1,200}); (${RANGE})(?<rest>; required)?\]$`);

export const typeNamed = (word: string | undefined): Option["type"] =>
  TYPES.find(([, pattern]) => pattern.test(word ?? ""))?.[0];

/** No page shows `min` and `max`, so a range stays in the text, apart from the remarks that leave it. */
export const withRangeApart = (text: string): string => text.replace(AMONG_REMARKS, "[$2] [$1$<rest>]");

export function rangeIn(text: string, type: Option["type"]): Option {
  const [, low, isLowIn, sign, isIn, bound] = ALONE.exec(text) ?? [];
  // The model's bounds are inside the range, and only a whole number has a neighbour.
  const inside = (value: string | undefined, equals: string | undefined, step: number): number | undefined =>
    value && (equals || type === "integer") ? Number(value) + (equals ? 0 : step) : undefined;
  return sign === ">"
    ? { min: inside(bound, isIn, 1) }
    : { min: inside(low, isLowIn, 1), max: inside(bound, isIn, -1) };
}
