import { baseName, firstWordOf } from "../../syntax/words.ts";

/** A first line such as "notes 2.1.0 - Keep notes", taken apart. */
export interface TitleLine {
  readonly version?: string | undefined;
  /** The line without the program's name and version. */
  readonly rest: string;
}

const LONGEST_BANNER = 200;
/** After the name: ` 2.1`, `@2.1`, `: version 2.1`, or ` 2.1 (0a1b2c3 2020-01-02)` with its commit. */
const VERSION_AFTER_NAME =
  /^(?:[ /@-]|:? \(?(?:[Vv]ersion:? )?)(v?\d+(?:\.\d+)+[^\s,:)]*(?: \([\da-f]{7,40}\b[^()]*\)$)?)\)?/;
/** At the end: ` (notes v2.1)` or ` - Version 2.1`. */
const CLOSING_VERSION = / (?:[[(]([^()[\]]{1,80} )?v(?:ersion )?(\d[\w.-]*)[\])]|- Version (\d[\w.-]*))$/;

function withoutClosingVersion(text: string, callers: readonly string[]): TitleLine {
  const found = CLOSING_VERSION.exec(text);
  const [, owner, bracketed, dashed] = found ?? [];
  if (!found || (owner && !callers.includes(owner.trim()))) return { rest: text };
  return { version: bracketed ?? dashed, rest: text.slice(0, found.index) };
}

export function readTitleLine(text: string, callers: readonly string[]): TitleLine {
  const names = callers.flatMap((caller) => [
    caller,
    caller.replaceAll(" ", "-"),
    baseName(firstWordOf(caller)),
  ]);
  const name = names.find(
    (each) =>
      text.slice(0, each.length).toLowerCase() === each.toLowerCase() &&
      !/^(?:\w|-\D)/.test(text.slice(each.length, each.length + 2)),
  );
  if (name === undefined) return withoutClosingVersion(text, callers);
  const [printed = "", version] = VERSION_AFTER_NAME.exec(text.slice(name.length)) ?? [];
  const afterVersion = text.slice(name.length + printed.length);
  // In "kiln 2.1. Fires pots", the full stop does the work of a dash.
  const dash = (version?.endsWith(".") ? /^ */ : /^(?:$|,? +(?:[-–—]|--) +|: +)/).exec(afterVersion)?.[0];
  // With no dash, the name is the subject of a sentence.
  if (dash === undefined) return { rest: text };
  const rest = afterVersion.slice(dash.length);
  return version ? { version: version.replace(/\.$/, ""), rest } : withoutClosingVersion(rest, callers);
}

/** What follows the version in a banner: nothing, a bracket, a date, an author or a licence. */
const AFTER_VERSION =
  /^(?:[,;:]?$|[,;.]? +(?:[([]|by |of \d|built |released |using|with |Copyright|©)| {2})/i;

/**
 * The version in a line that only introduces the program or its package, such as "loomkit 2.1.0" or
 * "kiln, 2.1 (May 2020), by the guild".
 */
export function versionInBanner(text: string, callers: readonly string[]): string | undefined {
  const [all = "", words = "", version] =
    /^((?:\S+ ){0,3}?)(?:[Vv]ersion:? )?(v?\d+(?:\.\d+)+(?:[^\s,;:()]|\([\w-]+\))*)/.exec(
      text.slice(0, LONGEST_BANNER),
    ) ?? [];
  const isNamed = callers.some((caller) => words.toLowerCase().includes(firstWordOf(caller).toLowerCase()));
  // "Supports PDF 1.7" has a version too, but not the program's.
  const isIntroduction = isNamed || words.split(" ").length <= 2 || /[Vv]ersion:? \d| v\d|^GNU /.test(all);
  return isIntroduction && AFTER_VERSION.test(text.slice(all.length)) ? version : undefined;
}
