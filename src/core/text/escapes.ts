import wrapAnsi from "wrap-ansi";

const STAND_IN = "§";

/**
 * Given the escapes that come before each piece of a text, returns those that are in force in each.
 * wrap-ansi reopens exactly these at the start of a row, so each piece is handed to it as two rows.
 */
export function carryStyles(escapes: readonly string[]): string[] {
  const rows = wrapAnsi(escapes.map((codes) => `${codes}${STAND_IN} ${STAND_IN}`).join(" "), 1).split("\n");
  return rows.filter((_, index) => index % 2 === 1).map((row) => row.slice(0, row.indexOf(STAND_IN)));
}
