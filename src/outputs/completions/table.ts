// A completion script has two parts: tables that describe the program, and fixed functions that walk through
// the typed words with those tables. Text from the program appears only in the tables, quoted, so it is never
// run.
//
// As the script walks, it sets marks for what has been typed. Each option has a number as its id. The mark
// `7` means that option 7 was given, `7.no` that it was negated, and `7.2` that its value was its third
// choice. A row stops being offered once one of its `blockers` is set, but is still recognised if the user
// types it.

/** A mark that is set before any word is read. A row with this blocker is recognised, and never offered. */
export const HIDDEN = "0";

/**
 * Which paths are offered for a value.
 * - `file`: files and folders.
 * - `directory`: folders.
 * - `any`: files and folders, if no other offer matches the word.
 * - `text`: as `any`, but only once the word looks like a path, as `./a` and `a/b` do.
 * - `none`: no paths.
 */
export type PathOffer = "file" | "directory" | "any" | "text" | "none";

/**
 * What a row stands for. The scripts' functions test for these very words.
 * - `flag`: a flag whose value, if it takes one, is the next word or follows `=`.
 * - `glued`: a flag whose value follows with no space, as in `-O2` and `if=disk`.
 * - `unsure`: a flag from printed help that shows no value, but may take one.
 * - `before`: an argument that must come before the subcommand, as HOST does in `on HOST reboot`.
 * - `beside`: an argument that may come before the subcommand.
 * - `trailing`: an argument that follows `--`.
 * - `rest`: any word beyond the declared arguments.
 */
export type RowKind = "flag" | "glued" | "unsure" | "command" | "choice" | ArgumentKind;
export type ArgumentKind = "argument" | "before" | "beside" | "trailing" | "rest";

/** One flag, subcommand or choice that can be typed, or one slot for an argument. */
export interface Row {
  readonly kind: RowKind;
  /** The text to type. A slot has none. */
  readonly word?: string;
  readonly description?: string;
  /** For a flag: how many of the following words must be its values, and how many may be. */
  readonly takes?: readonly [least: number, most: number];
  /** For a flag or a slot, what to offer as its value. For a subcommand, the table of that subcommand. */
  readonly leadsTo?: PathOffer | Table;
  /**
   * The mark that typing this row sets. A choice has only its index here, to which the script adds the
   * option's id.
   */
  readonly mark?: string;
  /** The row is not offered once any of these marks is set. */
  readonly blockers?: readonly string[];
}

/** What can be typed after a command's name, or else the choices for one value. */
export interface Table {
  readonly flags?: readonly Row[];
  readonly commands?: readonly Row[];
  /** The places for arguments, in the order in which they are filled. */
  readonly slots?: readonly Row[];
  readonly choices?: readonly Row[];
  /**
   * The inherited flags. They are a table of their own so that a script writes them once for many commands.
   */
  readonly inherited?: Table;
  /**
   * The table of the default subcommand, which takes over when an argument is typed in place of a subcommand.
   */
  readonly defaultCommand?: Table | undefined;
  /** Every word after the command's first argument is an argument, as if `--` had been typed. */
  readonly stopsAtWord?: boolean | undefined;
  /** For choices: what joins several of them in one word, as the comma does in `ash,salt`. */
  readonly separator?: string | undefined;
}

/** A shell's syntax for the statements from which a table's function is written. */
export interface Syntax {
  /**
   * Whether the shell can show a description beside an offer. If not, descriptions are left out of the
   * script.
   */
  readonly hasDescriptions: boolean;
  readonly quote: (text: string) => string;
  readonly append: (list: string, items: readonly string[]) => string;
  readonly assign: (variable: string, value: string) => string;
  readonly define: (name: string, statements: readonly string[]) => string;
}

/** Each list of rows in a `Table`, and the variable that holds it in a script. */
const LIST_VARIABLES = [
  ["flags", "flags"],
  ["commands", "verbs"],
  ["slots", "slots"],
  ["choices", "choices"],
] as const;

/**
 * Writes each table as a shell function that adds its rows to the script's lists. `root` is named
 * `PREFIX_top`, the others `PREFIX_1` and so on, and tables with the same content share a function. Each row
 * is one string of three parts with tabs between them: `kind least most leadsTo mark ,blockers,`, the word,
 * and the description.
 */
export function writeTables(root: Table, prefix: string, syntax: Syntax): string {
  const numbers = new Map<Table, number>();
  const byContent = new Map<string, number>();
  const functions: string[] = [];

  function writeRow({ kind, takes = [0, 0], leadsTo = "none", mark = HIDDEN, ...row }: Row): string {
    const target = typeof leadsTo === "string" ? leadsTo : numberOf(leadsTo);
    const rule = [kind, ...takes, target, mark, ["", ...(row.blockers ?? []), ""].join(",")].join(" ");
    return syntax.quote([rule, row.word, syntax.hasDescriptions ? row.description : ""].join("\t"));
  }

  function statementsOf(table: Table): string[] {
    const lists = LIST_VARIABLES.flatMap(([list, variable]) =>
      table[list]?.length ? [syntax.append(variable, table[list].map(writeRow))] : [],
    );
    if (table.inherited?.flags?.length) lists.push(`${prefix}_${numberOf(table.inherited)}`);
    if (table.defaultCommand) lists.push(syntax.assign("fallback", String(numberOf(table.defaultCommand))));
    if (table.stopsAtWord) lists.push(syntax.assign("stops", "1"));
    if (table.separator) lists.push(syntax.assign("separator", syntax.quote(table.separator)));
    return lists;
  }

  function numberOf(table: Table): number {
    // Every alias of a command leads to the same table. Writing it again for each would take exponential
    // time.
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
