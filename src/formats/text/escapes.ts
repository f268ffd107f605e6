import wrapAnsi from "wrap-ansi";

const STAND_IN = "§";

/**
 * Given the escapes that come before each piece of a text, returns those that must open each piece
 * for it to stand alone. wrap-ansi carries styles from row to row, so it is handed one row a piece.
 */
export function carryStyles(escapes: readonly string[]): string[] {
  const rows = wrapAnsi(escapes.map((codes) => codes + STAND_IN).join(" "), 1).split("\n");
  return rows.map((row) => row.slice(0, row.indexOf(STAND_IN)));
}
