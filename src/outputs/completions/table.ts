// A script is tables and a fixed program that walks them, so authors' text is only ever data in quotes.
//
// Walking a line leaves marks: `7` once option 7 is given, and `7.no` or `7.2` for its negated form or its
// third choice. A row is offered until one of its `blockers` is marked, and is understood even then.

/** Marked from the start, so it blocks what is hidden. */
export const HIDDEN = "0";

/** Files are offered always, or when nothing else matches (`any`), or then only for what looks like a path (`text`). */
export type Paths = "file" | "directory" | "any" | "text" | "none";

/**
 * - `flag`: its value is the next word, or follows `=`.
 * - `glued`: its value follows it at once, as in `-O2` and `if=disk`.
 * - `unsure`: nobody knows whether it takes a value.
 * - `before` and `beside`: an argument that must, or may, come before the command.
 * - `trailing`: an argument that follows `--`.
 * - `rest`: the place of a word that nothing describes.
 */
export type Kind = "flag" | "glued" | "unsure" | "command" | "choice" | ArgumentKind;
export type ArgumentKind = "argument" | "before" | "beside" | "trailing" | "rest";

export interface Row {
  readonly kind: Kind;
  readonly word?: string;
  readonly description?: string;
  /** How many of the next words must be, and may be, its values. */
  readonly takes?: readonly [least: number, most: number];
  /** What its values are or, for a command, that command's table. */
  readonly leadsTo?: Paths | Table;
  readonly mark?: string;
  readonly blockers?: readonly string[];
}

/** A command, or a list of choices. */
export interface Table {
  readonly flags?: readonly Row[];
  readonly verbs?: readonly Row[];
  readonly slots?: readonly Row[];
  readonly choices?: readonly Row[];
  /** The flags from above, apart so that commands can share them. */
  readonly inherited?: Table;
  /** The default command, to which an argument leads. */
  readonly fallback?: Table | undefined;
}

/** How a shell writes a table as a function. */
export interface Syntax {
  readonly describes: boolean;
  readonly quote: (text: string) => string;
  readonly append: (list: string, items: readonly string[]) => string;
  readonly assign: (variable: string, value: string) => string;
  readonly define: (name: string, statements: readonly string[]) => string;
}

/**
 * A function for each distinct table, named `${prefix}_` and a number, or `top` for `root`. A row is one
 * string: `kind least most leadsTo mark ,blockers,`, a tab, the word, a tab and the description.
 */
export function writeTables(root: Table, prefix: string, syntax: Syntax): string {
  const numbers = new Map<Table, number>();
  const byContent = new Map<string, number>();
  const functions: string[] = [];

  function writeRow({ kind, takes = [0, 0], leadsTo = "none", mark = HIDDEN, ...row }: Row): string {
    const target = typeof leadsTo === "string" ? leadsTo : numberOf(leadsTo);
    const rule = [kind, ...takes, target, mark, ["", ...(row.blockers ?? []), ""].join(",")].join(" ");
    return syntax.quote([rule, row.word, syntax.describes ? row.description : ""].join("\t"));
  }

  function statementsOf(table: Table): string[] {
    const lists = (["flags", "verbs", "slots", "choices"] as const).flatMap((list) =>
      table[list]?.length ? [syntax.append(list, table[list].map(writeRow))] : [],
    );
    if (table.inherited?.flags?.length) lists.push(`${prefix}_${numberOf(table.inherited)}`);
    if (table.fallback) lists.push(syntax.assign("fallback", String(numberOf(table.fallback))));
    return lists;
  }

  function numberOf(table: Table): number {
    const known = numbers.get(table);
    if (known) return known;
    const statements = statementsOf(table);
    const content = statements.join("\n");
    const number =
      byContent.get(content) ??
      functions.push(syntax.define(`${prefix}_${functions.length + 1}`, statements));
    byContent.set(content, number);
    numbers.set(table, number);
    return number;
  }

  const top = syntax.define(`${prefix}_top`, statementsOf(root));
  return [top, ...functions].join("\n");
}
