import type { Theme } from "../../core/index.ts";

const paint =
  (open: string, close: string) =>
  (text: string): string =>
    `\x1b[${open}m${text}\x1b[${close}m`;
const bold = paint("1", "22");

/** The 256-colour entries are mid-tones, which read on light and on dark backgrounds. */
function palette(heading: number, name: number, value: number): Theme {
  const strong = paint(`1;38;5;${heading}`, "22;39");
  const names = paint(`38;5;${name}`, "39");
  return {
    title: strong,
    heading: strong,
    command: names,
    flag: names,
    metavar: paint(`38;5;${value}`, "39"),
  };
}

/** Colour themes for `renderer.set("theme", themes.ocean)`. They work with every style. */
export const themes: Readonly<Record<"mono" | "ocean" | "forest" | "sunset", Theme>> = {
  mono: { title: bold, heading: bold, command: bold, flag: bold, metavar: paint("4", "24"), error: bold },
  ocean: palette(32, 31, 97),
  forest: palette(64, 29, 130),
  sunset: palette(166, 161, 133),
};
