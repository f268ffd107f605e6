import { type Option, plainText } from "../../core/index.ts";
import {
  choiceValue,
  hasListMetavar,
  isPositional,
  negationsOf,
  takesFurtherWords,
  toList,
  valueSeparator,
} from "../../core/internal.ts";
import { type ArgumentKind, HIDDEN, type Paths, type Row, type Table } from "./table.ts";
import { canBeOffered, type Names, oneLine } from "./words.ts";

/** An option on one command's line. */
export interface Entry {
  readonly option: Option;
  /** Its mark, which it keeps in the commands that inherit it. */
  readonly id: string;
  readonly blockers: readonly string[];
  /** It was read from printed help, so what it does not say is unknown. */
  readonly isPrinted: boolean;
}

const MANY = 9999;
const NAMES_A_PATH =
  /(?:^|[^a-z])(?:file|path|dir(?:s?(?![a-z])|ector|name)|folder|config|(?:in|out)put|(?:out|src|dest)(?![a-z]))|(?:file|path|dir)s?(?:$|[^a-z])/i;

const takesValue = (option: Option): boolean =>
  Boolean(option.metavar?.length || option.optionalValue || option.choices?.length) ||
  ["any", "file", "directory"].includes(option.type ?? "");

function pathsOf(option: Option): Paths {
  const { type } = option;
  if (type === "file" || type === "directory") return type;
  if (type === "integer" || type === "number") return "none";
  // Most parsers have no type for a path, so their users declare one as a string.
  const words = [...toList(option.metavar), ...toList(option.flags), plainText(option.description)].join(" ");
  return type === "string" && !NAMES_A_PATH.test(words.replace(/profile/gi, "")) ? "text" : "any";
}

function valuesOf(option: Option, names: Names): Paths | Table {
  const choices = toList(option.choices).flatMap((choice, index): Row[] => {
    const word = String(choiceValue(choice));
    const { description, hidden } = typeof choice === "object" ? choice : {};
    if (!canBeOffered(word)) return [];
    const blockers = hidden ? [HIDDEN] : [];
    return [{ kind: "choice", word, description: oneLine(description, names), mark: `${index}`, blockers }];
  });
  return choices.length > 0 ? { choices } : pathsOf(option);
}

/** How a flag is typed with its value: as its row in the help shows it. */
function formOf(flag: string, { option, isPrinted }: Entry): Pick<Row, "kind" | "word" | "takes"> {
  if (!takesValue(option)) return { kind: isPrinted ? "unsure" : "flag", word: flag };
  const isOptional = option.optionalValue || option.type === "any";
  const separator = valueSeparator(flag, option);
  if (separator === "") return { kind: "glued", word: flag };
  if (separator === "=")
    return isOptional ? { kind: "flag", word: flag } : { kind: "glued", word: `${flag}=` };
  const count = toList(option.metavar).length || 1;
  return {
    kind: "flag",
    word: flag,
    takes: [isOptional ? 0 : count, takesFurtherWords(option) ? MANY : count],
  };
}

/** commander says that an option collects its values only by a default that is a list, and that a switch counts by one that is a number. */
const canRepeat = ({ option, isPrinted }: Entry): boolean =>
  Boolean(option.repeatable) ||
  hasListMetavar(option) ||
  Array.isArray(option.default) ||
  (!takesValue(option) && typeof option.actual?.default === "number") ||
  (isPrinted && takesValue(option));

export function flagRows(entry: Entry, names: Names): Row[] {
  const { option, id } = entry;
  const description = oneLine(option.description, { ...names, argName: toList(option.metavar).join(" ") });
  const blockers = option.hidden ? [HIDDEN] : [...entry.blockers, ...(canRepeat(entry) ? [] : [id])];
  const leadsTo = takesValue(option) || entry.isPrinted ? valuesOf(option, names) : "none";
  const flags = toList(option.flags).filter((flag) => canBeOffered(flag) && flag !== "--");
  const mark = option.negatable ? `${id}.yes` : id;
  const negated = option.negatable ? negationsOf(flags) : [];
  return [
    ...flags.map((flag) => ({ ...formOf(flag, entry), leadsTo, mark, description, blockers })),
    ...negated.map(
      (flag): Row => ({
        kind: "flag",
        word: flag,
        mark: `${id}.no`,
        description,
        blockers,
      }),
    ),
  ];
}

function kindOf({ trailing, global, required }: Option, hasCommands: boolean): ArgumentKind {
  if (trailing) return "trailing";
  if (!global || !hasCommands) return "argument";
  return required ? "before" : "beside";
}

/** A word fills the first slot that is not blocked, and a slot that takes one word then blocks itself. */
export function slotRows({ option, id, blockers }: Entry, names: Names, hasCommands: boolean): Row[] {
  if (!isPositional(option)) return [];
  const kind = kindOf(option, hasCommands);
  const leadsTo = option.hidden ? "text" : valuesOf(option, names);
  const count = toList(option.metavar).length || 1;
  const repeats = (option.repeatable || hasListMetavar(option)) && kind !== "before";
  return Array.from({ length: count }, (_, index) => {
    const mark = index === 0 ? id : `${id}.part${index}`;
    return { kind, leadsTo, mark, blockers: repeats && index === count - 1 ? blockers : [...blockers, mark] };
  });
}
