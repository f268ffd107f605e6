import { indentOf, markerWidth } from "../../../../core/internal.ts";
import { dashColumn, firstWord, hasGap, lastWord, secondColumn } from "./line.ts";
import type { Wrapping } from "./wrapping.ts";

export const CODE =
  /^(?:[$%>#] |[{}\]]$|\/\/ |(?:export|source|eval|sudo) |(?:import|const|let|var) .*[^\p{L}];$|[\w.]+\(.*\);$)/u;
const LABELLED = /^(?:[\w<>'"-]+(?: \(\w+\))?|[A-Z]\w*(?: \w+){1,3}): |^\w+ \(\w+\):$/;
/** No sentence ends so. */
const UNFINISHED =
  /[,;]$| (?:the|an?|of|to|and|or|in|for|by|with|is|be|as|from|into|than|via|your|its|e\.g\.|i\.e\.)$/;
/** With a capital, these begin a sentence, and are no names. */
const OPENER =
  /^(?:The|This|These|It|If|When|See|Not|Note|Use[ds]?|Only|Defaults?|Can|Cannot|May|Must|Will|You|For|By|Also|Requires|Implies|Overrides|Examples?|(?:Applic|Avail)able|Supported|Valid|Possible|Useful|Ignored|Same|Set|Pass|Specify|Copyright|[A-Z][a-z]{3,}ing(?= [a-z])|[A-Z][a-z]{3,}s(?= (?:if|the|an?) ))\b(?![-.])/;
const isBullet = (line: string): boolean => markerWidth(line, indentOf(line)) > 0;

function isCode(line: string, margin: number, { program }: Wrapping): boolean {
  const text = line.trimStart();
  if (CODE.test(text) || text.endsWith("\\")) return true;
  return indentOf(line) > margin && firstWord(text) === program && !/\w[.,]$/.test(text);
}

/** Whether the author ended the line: the next word would have fitted, or begins a sentence with no full stop before it. */
function endsSentence(line: string, next: string, isFull: boolean, page: Wrapping): boolean {
  const end = line.slice(-8);
  if (UNFINISHED.test(end)) return false;
  if (/^(?:WARNING|NOTE|CAUTION): /.test(next)) return true;
  // A list of addresses or paths.
  if (
    line.length !== page.edge &&
    [line.trim(), next].every((text) => !text.includes(" ") && /\w[/@]|:\//.test(text))
  )
    return true;
  if (!/^\p{Lu}\p{Ll}/u.test(next))
    return (
      !isFull &&
      end.endsWith(")") &&
      /^(?!(?:and|or|to|in|of|for|is|are|if|with|when|that)\b)[a-z]/.test(next)
    );
  return !isFull || !page.isWrapped || (OPENER.test(next) && !/[.!?:]["')\]]?$/.test(end));
}

/** Whether `next` goes on with the sentence of `line`. `head` is the first line of that run. */
export function goesOn(head: string, line: string, next: string, margin: number, page: Wrapping): boolean {
  const [text, word] = [next.trimStart(), firstWord(next)];
  const slack = page.width - (line.length + 1 + word.length);
  const isFull = slack < 0;
  if (isCode(head, margin, page) && !(isFull && head !== line)) return false;
  if (isCode(next, margin, page) && !(isFull && /[a-z,]$/.test(line))) return false;
  if (isBullet(next) && !(isFull && !isBullet(head) && /[^.:]$/.test(line) && /^[-+*] /.test(text)))
    return false;
  // A list of `name - text`, set flush left or by its dashes.
  const [dash, nextDash] = [dashColumn(head), dashColumn(next)];
  if (dash > 0 && nextDash > 0 && (dash === nextDash || indentOf(head) === indentOf(next))) return false;
  const [indent, inset] = [indentOf(head), indentOf(next)];
  // Back at the margin of a hanging item, the next item begins.
  if (inset <= indent && indentOf(line) > indent + 4 && !(isFull && /^[a-z]+ [a-z]/.test(text))) return false;
  const belowItem = isBullet(head) && !hasGap(head) ? inset - indent - markerWidth(head, indent) : 0;
  if (belowItem > 0 && belowItem <= 4 && !isFull) return false;
  if (endsSentence(line, text, isFull, page)) return false;
  if (hasGap(head)) {
    if (inset > indent && (!hasGap(next) || inset >= secondColumn(head))) return !hasGap(next);
    if (!isFull || hasGap(next)) return false;
  }
  if (hasGap(next) && (secondColumn(next) - inset < 30 || !isFull)) return false;
  if (isBullet(head) && inset <= indent) return isFull && /^\p{Ll}/u.test(text);
  if (inset < indent && head === line && indent > margin + 4) return false;
  if (line.endsWith(":") && (inset > indentOf(line) || !isFull)) return false;
  if (
    LABELLED.test(text) &&
    (LABELLED.test(head.trimStart()) || /^[A-Z]/.test(text)) &&
    (!isFull || /[^a-z,]$/.test(line) || LABELLED.test(head.trimStart()))
  )
    return false;
  if (/^\(\d\) /.test(text) && /^ *\(\d\) /.test(head)) return false;
  if (/^\p{Lu}/u.test(text) && /^<?https?:.*[^.,]$/.test(lastWord(line))) return false;
  if (line.endsWith(".") && /^\p{Lu}/u.test(word) && word === firstWord(head)) return false;
  // An address ends its line, also above another way to the same thing.
  if (/^<https?:.*>$/.test(lastWord(line)) && (!isFull || (head === line && word === "or"))) return false;
  if (isFull) return inset >= indent || head === line;
  if (UNFINISHED.test(line.slice(-8))) return true;
  if (/[.!?]$/.test(line)) return slack < 8 && inset === indentOf(line);
  if (slack < 8) return inset >= indent;
  if (slack > page.width / 2) return false;
  const isProse = line.trim().split(" ", 4).length > 3;
  return isProse && inset >= indent && /^(?:--?)?[\p{Ll}(]/u.test(text) && word !== firstWord(line);
}
