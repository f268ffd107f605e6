import type { Kind } from "./headings.ts";
import type { Row } from "./rows.ts";

/** A row, or a line that is none. Either keeps its lines, so that what cannot be read stays as text. */
export interface Part {
  readonly lines: readonly string[];
  readonly row?: Row | undefined;
}

/** What stands under one heading, or between two with none of its own. */
export interface Section {
  readonly title: string;
  readonly kind: Kind;
  /** The heading as it was printed. */
  readonly heading: string;
  readonly parts: Part[];
  /** How far its first line of content is indented. */
  inset?: number;
}
