import { colorCodesOf, splitAtEscapes } from "../../../core/internal.ts";

/** How a stretch of terminal text looks. */
export interface Look {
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

/** The sixteen colours that a terminal chooses for itself, here to suit the background. */
const PALETTE =
  "4b5560 f2777a 8ddb9c e8c66e 78a9f5 d29bea 6cc7e6 d3d9df 8d98a5 ff9a9c aeeab9 f5dc94 9dc2ff e3b9f5 97dcf2 ffffff".split(
    " ",
  );

/** Which of the sixteen a colour is, or -1. */
export const paletteIndex = (color: string): number => PALETTE.indexOf(color.slice(1));

const SWITCHES: Readonly<Record<number, Look>> = {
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

function indexed(index: number): string {
  if (index < 16) return `#${PALETTE[index]}`;
  if (index >= 232) return toHex([1, 1, 1].fill(8 + 10 * (index - 232)));
  return toHex(
    [36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6).map((step) => step && 55 + 40 * step),
  );
}

/** Takes the parameters of an extended colour off the front of `codes`. */
const extended = (codes: number[]): string =>
  codes.shift() === 5 ? indexed(codes.shift() ?? 0) : toHex([0, 0, 0].map(() => codes.shift() ?? 0));

function applyCodes(before: Look, parameters: string): Look {
  let look = before;
  const codes = parameters
    .replace(/8:2::/g, "8:2:")
    .replace(/(?<=^|;)4:\d/g, "4")
    .split(/[;:]/)
    .map(Number);
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    const [row, column] = [Math.floor(code / 10), code % 10];
    const key = row === 3 || row === 9 ? "color" : "background";
    if (code === 0) look = {};
    else if (code === 58) extended(codes);
    else if (code === 38 || code === 48) look = { ...look, [key]: extended(codes) };
    else if ([3, 4, 9, 10].includes(row) && column < 8)
      look = { ...look, [key]: indexed(column + (row > 8 ? 8 : 0)) };
    else look = { ...look, ...SWITCHES[code] };
  }
  return look;
}

/** One coloured line as its stretches of text. */
export function readLooks(line: string): { text: string; look: Look }[] {
  let look: Look = {};
  return splitAtEscapes(line).flatMap(({ text, isEscape }) => {
    if (!isEscape) return [{ text, look }];
    const codes = colorCodesOf(text);
    if (codes !== undefined) look = applyCodes(look, codes);
    return [];
  });
}
