// Reads the text above the lists: a banner, a title, a summary and the description.

import type { Help } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import { type Line, withText } from "../../syntax/line.ts";
import { anyApplies, type Rule } from "../../syntax/rule.ts";
import { unwrap } from "../4-unwrap/index.ts";
import type { PageContext } from "../5-read/entry.ts";
import { splitSummary } from "./summary.ts";
import { readTitleLine } from "./title-line.ts";

const banner = (name: string, pattern: RegExp): Rule<string> => ({
  name,
  applies: (text) => pattern.test(text),
});

/** Lines at the top that say nothing of what the program does. They become its `header`. */
export const BANNERS: readonly Rule<string>[] = [
  banner("a banner with a version", /^(?:\S+ ){0,3}(?:[Vv]ersion:? |v)?\d+(?:\.\d+)+\S*(?:$| [([])/),
  banner("a banner between ornaments", /^([*=#~-]{2,9}) .* \1$/),
  banner("a legal notice", /^(?:Copyright |License |This is free software|There is NO WARRANTY)/),
  banner("an author's address", /^(?:\S+ ){1,4}<\S{1,80}@\S{1,80}>(?:$|[,:])/),
];

const WARNING =
  /^\W{0,3}(?:warn(?:ing)?|error|deprecat\w+|notice|\w+Warning)\b\W{0,2}[: ]|^\S+: (?:warning|error|unrecognized|unknown|invalid|illegal)\b|^(?:flag provided but|unknown (?:option|flag))/i;

/** What stands before the first words about the program. */
interface Top {
  readonly header: string[];
  version?: string | undefined;
}

/** Moves a piece's banners and title to `top`, and returns the lines from the first words about the program on. */
function withoutTop(
  piece: readonly Line[],
  isFirstPiece: boolean,
  top: Top,
  callers: readonly string[],
): Line[] {
  for (const [index, line] of piece.entries()) {
    const { version, rest } = readTitleLine(line.content, callers);
    if (
      (isFirstPiece && WARNING.test(line.content)) ||
      (rest === line.content && anyApplies(BANNERS, rest))
    ) {
      top.header.push(line.content);
      continue;
    }
    if (version && top.version) return piece.slice(index);
    top.version ??= version;
    if (rest) return [withText(line, " ".repeat(line.indent) + rest), ...piece.slice(index + 1)];
  }
  return [];
}

/** `pieces` are the texts that stood apart, such as one above the usage lines and one below them. */
export function readOpening(pieces: readonly (readonly Line[])[], page: PageContext): Help {
  const top: Top = { header: [] };
  const texts: string[] = [];
  for (const [index, piece] of pieces.entries()) {
    const text = unwrap(texts.length > 0 ? piece : withoutTop(piece, index === 0, top, page.callers), page);
    if (text) texts.push(text);
  }
  const { header = [], ...words } = splitSummary(texts.join("\n\n"), page.program);
  return omitUnset({ version: top.version, ...words, header: [...top.header, ...header] });
}
