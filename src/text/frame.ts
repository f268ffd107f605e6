import type { Role } from "../box/box.ts";
import type { Look } from "./run.ts";

/** A function for each role that colours its text, such as `chalk.cyan`. */
export type Theme = { readonly [Name in Role]?: ((text: string) => string) | undefined };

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
  readonly look: Look | undefined;
}
