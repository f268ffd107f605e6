import { colorCodesOf, splitAtEscapes } from "../../../core/internal.ts";

/**
 * The colours, as `#rrggbb`, and the text attributes that a terminal's escape codes give to a stretch of
 * text.
 */
export interface Appearance {
  readonly color?: string | undefined;
  readonly background?: string | undefined;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly inverse?: boolean;
}

export const [FOREGROUND, BACKGROUND] = ["#e1e6eb", "#171c22"];

/**
 * Our shades for the terminal's sixteen basic colours, from black to bright white. They are chosen to be
 * legible on `BACKGROUND`.
 */
const PALETTE =
  "4b5560 f2777a 8ddb9c e8c66e 78a9f5 d29bea 6cc7e6 d3d9df 8d98a5 ff9a9c aeeab9 f5dc94 9dc2ff e3b9f5 97dcf2 ffffff".split(
    " ",
  );

/**
 * The number of a colour such as `#f2777a` among the terminal's sixteen basic colours, or -1 for any other
 * colour.
 */
export const paletteIndex = (color: string): number => PALETTE.indexOf(color.slice(1));

/** What each escape code that takes no parameter and names no colour changes. */
const SWITCHES: Readonly<Record<number, Appearance>> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  4: { underline: true },
  7: { inverse: true },
  9: { strike: true },
  22: { bold: false, dim: false },
  23: { italic: false },
  24: { underline: false },
  27: { inverse: false },
  29: { strike: false },
  39: { color: undefined },
  49: { background: undefined },
};

const toHex = (channels: readonly number[]): string =>
  `#${channels.map((each) => (each & 255).toString(16).padStart(2, "0")).join("")}`;

/** A colour of the 256-colour palette: 16 basic colours, a cube of 6 × 6 × 6, and 24 greys. */
function indexed(index: number): string {
  if (index < 16) return `#${PALETTE[index]}`;
  if (index >= 232) return toHex([1, 1, 1].fill(8 + 10 * (index - 232)));
  return toHex(
    [36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6).map((step) => step && 55 + 40 * step),
  );
}

/**
 * Removes a colour's parameters from the front of `codes`, either `5;196` or `2;255;0;0`, and returns the
 * colour.
 */
const takeColor = (codes: number[]): string =>
  codes.shift() === 5 ? indexed(codes.shift() ?? 0) : toHex([0, 0, 0].map(() => codes.shift() ?? 0));

/**
 * The ranges of eight codes that each choose a basic colour: 31 is red text, and 101 a bright red background.
 */
const BASIC_COLOR_CODES = [
  { first: 30, field: "color", firstIndex: 0 },
  { first: 40, field: "background", firstIndex: 0 },
  { first: 90, field: "color", firstIndex: 8 },
  { first: 100, field: "background", firstIndex: 8 },
] as const;

/** What one escape code changes. A code that has parameters removes them from the front of `following`. */
function changeFor(code: number, following: number[]): Appearance {
  if (code === 38) return { color: takeColor(following) };
  if (code === 48) return { background: takeColor(following) };
  // The colour of an underline is not shown, but its parameters must not be read as codes.
  if (code === 58) takeColor(following);
  const range = BASIC_COLOR_CODES.find(({ first }) => code >= first && code < first + 8);
  return range ? { [range.field]: indexed(range.firstIndex + code - range.first) } : (SWITCHES[code] ?? {});
}

/** The appearance after an escape sequence whose `parameters` are, for example, "1;36". */
function applyCodes(before: Appearance, parameters: string): Appearance {
  let appearance = before;
  const codes = parameters
    .replace(/8:2::/g, "8:2:")
    .replace(/(?<=^|;)4:\d/g, "4")
    .split(/[;:]/)
    .map(Number);
  for (let code = codes.shift(); code !== undefined; code = codes.shift())
    appearance = code === 0 ? {} : { ...appearance, ...changeFor(code, codes) };
  return appearance;
}

/**
 * Cuts a line of terminal text at its escape sequences, and gives each stretch of text the appearance that is
 * in force there.
 */
export function readAppearances(line: string): { text: string; appearance: Appearance }[] {
  let appearance: Appearance = {};
  return splitAtEscapes(line).flatMap(({ text, isEscape }) => {
    if (!isEscape) return [{ text, appearance }];
    const codes = colorCodesOf(text);
    if (codes !== undefined) appearance = applyCodes(appearance, codes);
    return [];
  });
}
