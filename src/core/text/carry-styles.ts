import wrapAnsi from "wrap-ansi";

const FILLER = "§";

/**
 * Works out which of an author's colours and links are in force in each piece of a text, from the escape sequences
 * that come before each: for `[bold, red]` it returns `[bold, bold + red]`. wrap-ansi knows this, and shows it by
 * reopening the styles at the start of a row. So each piece is handed to it as two rows, and the second is read.
 */
export function carryStyles(escapes: readonly string[]): string[] {
  const rows = wrapAnsi(escapes.map((codes) => `${codes}${FILLER} ${FILLER}`).join(" "), 1).split("\n");
  return rows.filter((_, index) => index % 2 === 1).map((row) => row.slice(0, row.indexOf(FILLER)));
}
