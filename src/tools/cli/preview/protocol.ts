// What the server tells the page. Both sides are checked against it.

/** Sent whenever the program has been read, or checked. */
export interface Status {
  /** Goes up with each successful reading. */
  readonly revision: number;
  readonly source: string;
  readonly name: string;
  /** The names that lead to each page. */
  readonly paths: readonly (readonly string[])[];
  readonly styles: readonly string[];
  readonly style: string;
  /** Why the latest reading failed. The page before it is still served. */
  readonly error?: string | undefined;
  /** Missing while the check runs. */
  readonly findings?: readonly { readonly level: string; readonly text: string }[] | undefined;
}

/** The views that show a page as a terminal would. Every other view is named after a document format. */
export const TERMINAL_VIEWS: readonly string[] = ["dark", "light", "plain"];

/** What to draw. It is the query of a request. */
export interface Choice {
  readonly path: readonly string[];
  /** One of `TERMINAL_VIEWS`, or the name of a document format, such as "man". */
  readonly view: string;
  readonly style: string;
  readonly width: number;
  /** A document as it is written, and not as it is shown. */
  readonly source: boolean;
}

/** Text that looks the same throughout. */
export interface Span {
  readonly text: string;
  /** The innermost call that drew it. */
  readonly call?: number | undefined;
  /** Such as "bold dim". */
  readonly marks?: string | undefined;
  /** CSS colours. */
  readonly color?: string | undefined;
  readonly background?: string | undefined;
  /** The columns that it takes, where a browser's font may not agree. */
  readonly cells?: number | undefined;
}

export interface Screen {
  readonly lines?: readonly (readonly Span[])[];
  /** For each call that drew text, its display and the call around it. */
  readonly calls?: Readonly<Record<number, readonly [name: string, outer?: number | undefined]>>;
  /** There are no lines, since the browser shows it as a document. */
  readonly isDocument?: boolean;
  readonly notice?: string | undefined;
  readonly error?: string;
}

/** One call, for the panel beside the page. */
export interface Detail {
  readonly call: number;
  readonly name: string;
  readonly isChanged: boolean;
  /** For a display of the author's own, this is its data alone. */
  readonly stub: string;
  readonly isBuiltIn: boolean;
}
