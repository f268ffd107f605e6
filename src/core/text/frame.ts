import type { Box, Role } from "../box/box.ts";
import type { Line } from "./lines.ts";
import type { Styling } from "./run.ts";

/** A function for each role that colours its text, such as `chalk.cyan`. */
export type Theme = { readonly [Name in Role]?: ((text: string) => string) | undefined };

export const DEFAULT_WIDTH = 80;

/** What the terminal can show. */
export interface TextOptions {
  /** Columns: a whole number from 1 up, or `Infinity` for no wrapping. The default is 80. */
  readonly width?: number | undefined;
  readonly color?: boolean | undefined;
  /** With colour on, make links and web addresses clickable. */
  readonly hyperlinks?: boolean | undefined;
  /** Draw borders and rules with ASCII characters. */
  readonly ascii?: boolean | undefined;
}

/** What a box is laid out in, apart from the room that it has. */
export interface Frame {
  /** The width of a whole line, which a word may take when its own column is too narrow. */
  readonly limit: number;
  /** None means no colour. */
  readonly theme: Theme | undefined;
  readonly hyperlinks: boolean;
  readonly ascii: boolean;
  readonly look: Styling | undefined;
  /** How far the box is indented. */
  readonly left: number;
  /** Collects the columns that shared tables would choose alone. A number is the one that they all get. */
  readonly shared: number[] | number;
}

/** How the parts that hold other boxes lay those out. */
export type Layout = (box: Box, room: number, frame: Frame) => Line[];
