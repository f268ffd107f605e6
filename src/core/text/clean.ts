// biome-ignore-all lint/suspicious/noControlCharactersInRegex: this file is about control characters
import { widthOf } from "./width.ts";

const TAB_STOP = 8;
const UNCLEAN = /[\0-\t\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const LINE_BREAK = /\r\n?|[\v\f\x85\u2028\u2029]/g;
const CONTROL = new RegExp(
  `(${[
    String.raw`(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]`,
    String.raw`(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\0-\x1f\x80-\x9f]*(?:\x07|\x1b\\|\x9c)`,
    String.raw`\x1b(?:[()][0-~]|[78=>cDEHM])`,
    String.raw`[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]`,
  ].join("|")})`,
);
const COLOUR_OR_LINK = /^\x1b(?:\[[\d;:]*m|\]8;[ -:<-~]*;[ -~]*(?:\x07|\x1b\\))$/;

/** Printable text, and the author's colour codes and hyperlinks that come before it. */
export interface Piece {
  readonly escapes: string;
  readonly text: string;
}

export function isClean(text: string): boolean {
  return !UNCLEAN.test(text);
}

/** Normalises line breaks and tabs, sets colours and links apart, and drops other controls. */
export function clean(source: string): Piece[] {
  const pieces: Piece[] = [];
  let escapes = "";
  let column = 0;
  const expand = (part: string): string => {
    const text = part === "\t" ? " ".repeat(TAB_STOP - (column % TAB_STOP)) : part;
    column = text === "\n" ? 0 : column + widthOf(text);
    return text;
  };
  const hasTabs = source.includes("\t");
  for (const [index, part] of source.replace(LINE_BREAK, "\n").split(CONTROL).entries()) {
    if (index % 2 === 1) {
      if (COLOUR_OR_LINK.test(part)) escapes += part;
    } else if (part) {
      pieces.push({ escapes, text: hasTabs ? part.replace(/[\t\n]|[^\t\n]+/g, expand) : part });
      escapes = "";
    }
  }
  return pieces;
}

export function withoutControls(source: string): string {
  return isClean(source) ? source : clean(source).reduce((all, { text }) => all + text, "");
}
