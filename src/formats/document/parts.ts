import type { Target } from "../../internal.ts";
import type { TextLine } from "./pieces.ts";

export interface Item {
  readonly term: TextLine;
  readonly anchor: string | undefined;
  readonly body: readonly Part[];
}

/** What is left of a box when widths and spacing no longer matter. Every document format writes these. */
export type Part =
  | { readonly kind: "title"; readonly name: TextLine; readonly tagline: readonly TextLine[] }
  | { readonly kind: "paragraph" | "code"; readonly lines: readonly TextLine[] }
  /** Each line is a list of unbreakable pieces. */
  | { readonly kind: "usage"; readonly lines: readonly (readonly TextLine[])[] }
  | { readonly kind: "list"; readonly items: readonly Item[] }
  /** An item's term is its bullet or number. */
  | { readonly kind: "bullets"; readonly items: readonly Item[] }
  /** The first row holds the headings. */
  | { readonly kind: "grid"; readonly rows: readonly (readonly TextLine[])[] }
  | { readonly kind: "section"; readonly heading: TextLine; readonly body: readonly Part[] }
  | { readonly kind: "chapter"; readonly target: Target; readonly body: readonly Part[] };
