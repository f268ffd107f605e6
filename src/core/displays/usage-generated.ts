import type { Box } from "../box/box.ts";
import { brackets } from "../box/stack.ts";
import { styled } from "../box/text.ts";
import { isPositional, type Option } from "../model/help.ts";
import { ownOptions } from "../model/offered-options.ts";
import type { Page } from "../model/page.ts";
import type { Displays, UsagePiece } from "./contract.ts";
import type { Labels } from "./labels.ts";
import { groupsToShow } from "./usage-groups.ts";
import { toBox, word, words } from "./usage-terms.ts";
import { isGreedy } from "./value.ts";

type Piece = UsagePiece & { readonly options: readonly Option[] };

interface Context {
  readonly optionUsage: Displays["option-usage"];
  readonly folded: Displays["usage-options"];
  readonly slot: Displays["usage-command"];
  readonly line: Displays["usage-line"];
  readonly labels: Labels;
}

function singlePiece(option: Option, { optionUsage }: Context): Piece {
  return {
    id: isPositional(option) ? "argument" : "option",
    content: optionUsage(option),
    options: [option],
  };
}

const namePiece = ({ name }: Page): Piece => ({ id: "name", content: styled("command", name), options: [] });

/** `[--json | --yaml]`, or in parentheses if one is required. */
function groupPiece(options: readonly Option[], { optionUsage }: Context): Piece {
  const terms = options.map((option) => word(optionUsage({ ...option, required: true })));
  return {
    id: options.some(isPositional) ? "argument" : "option",
    content: toBox({
      kind: options[0]?.required ? "required" : "optional",
      term: { kind: "alternative", terms },
    }),
    options,
  };
}

/**
 * The `[options]` of a usage line. It stands for the `optional` options, and also for all those in branches, since
 * none of those is always required.
 */
function foldedPieces({ branches }: Page, optional: readonly Option[], { folded, labels }: Context): Piece[] {
  const all = [...optional];
  for (const option of branches.length > 0 ? ownOptions({ branches }) : []) {
    if (!isPositional(option) && !all.some(({ flags }) => flags?.[0] === option.flags?.[0]))
      all.push({ ...option, required: false });
  }
  const box = all.length > 0 ? folded(all) : branches.length > 0 && brackets(labels.optionsPlaceholder);
  return words(box || "").map((content) => ({ id: "options", content, options: optional }));
}

/**
 * The pieces of a usage line, in order: `[options]`, required options, exclusive groups, arguments. A group that
 * includes an argument stands where that argument would.
 */
function piecesOf(page: Page, options: readonly Option[], context: Context): Piece[] {
  const groups = groupsToShow(page, options);
  const grouped = groups.length > 0 ? new Set(groups.flat()) : undefined;
  const optional: Option[] = [];
  const required: Option[] = [];
  const positionals: Piece[] = [];
  for (const option of options) {
    if (!grouped?.has(option)) {
      if (isPositional(option)) positionals.push(singlePiece(option, context));
      else (option.required ? required : optional).push(option);
    } else if (isPositional(option)) {
      const led = groups.filter((group) => group.find(isPositional) === option);
      positionals.push(...led.map((group) => groupPiece(group, context)));
    }
  }
  return [
    ...foldedPieces(page, optional, context),
    ...required.map((option) => singlePiece(option, context)),
    ...groups.filter((group) => !group.some(isPositional)).map((group) => groupPiece(group, context)),
    ...positionals,
  ];
}

/**
 * Reorders pieces so that the line works if it is typed as shown. `--tags <TAG...>` would take the arguments for
 * more tags, so it goes after them. What follows `--` goes last.
 */
function inTypingOrder(pieces: readonly Piece[], command: Box | undefined): readonly Piece[] {
  const isArgument = ({ options }: Piece): boolean =>
    options.some((option) => isPositional(option) && !option.trailing);
  const hasWords = command !== undefined || pieces.some(isArgument);
  // `[options]` moves only for an option whose parser is known to take further words (`attached: false`), and not
  // for one whose metavar merely ends in dots.
  const swallows = (option: Option): boolean =>
    Boolean(option.required || option.attached === false) &&
    isGreedy(option) &&
    (command === undefined || Boolean(option.global));
  const rank = (piece: Piece): number => {
    if (isArgument(piece)) return 0;
    if (piece.options.some((option) => option.trailing && isPositional(option))) return 2;
    return Number(hasWords && piece.options.some(swallows));
  };
  const all =
    command === undefined
      ? pieces
      : [...pieces, ...words(command).map((content): Piece => ({ id: "command", content, options: [] }))];
  const ranks = all.map(rank);
  const ranked = (wanted: number): Piece[] => all.filter((_, index) => ranks[index] === wanted);
  return ranks.some((each) => each > 0) ? [...ranked(0), ...ranked(1), ...ranked(2)] : all;
}

/**
 * Whether an option is shown on the usage line that ends in `<command>`. The others apply only when no command is
 * given.
 */
function goesWithCommand(option: Option, page: Page): boolean {
  if (isPositional(option)) return Boolean(option.global);
  return !(page.commandOptional && option.required && !option.global && !page.inherited.includes(option));
}

/**
 * The options of `owner`, a command above `shown`, that are typed before the next command's name: its global
 * arguments, and the required options that `shown` lists but that are not global.
 */
function leadingOptions(owner: Page, shown: Page): Option[] {
  const isInherited = ({ flags }: Option): boolean =>
    shown.inherited.some((option) => option.flags?.[0] === flags?.[0]);
  return owner.options.filter((option) =>
    isPositional(option) ? option.global : option.required && !option.global && isInherited(option),
  );
}

/**
 * A page's generated usage lines. There are two, one with `<command>` and one without, if some arguments or required
 * options apply only when no command is given.
 */
export function generatedLines(page: Page, context: Context): Box[] {
  const start = [namePiece(page)];
  const typedFirst = new Set<string | undefined>();
  for (let owner = page.parent; owner; owner = owner.parent) {
    const leading = leadingOptions(owner, page);
    for (const { flags } of leading) typedFirst.add(flags?.[0]);
    start.unshift(namePiece(owner), ...leading.map((option) => singlePiece(option, context)));
  }
  const all = [
    ...page.options,
    ...page.inherited.filter((option) => !isPositional(option) && !typedFirst.has(option.flags?.[0])),
  ];
  const line = (options: readonly Option[], command?: Box): Box =>
    context.line([...start, ...inTypingOrder(piecesOf(page, options, context), command)]);
  if (page.commands.length === 0) return [line(all)];
  const own = all.filter((option) => !goesWithCommand(option, page));
  const runsAlone = page.commandOptional || page.commands.some(({ isDefault }) => isDefault);
  const isOptional = runsAlone && !own.some(({ required }) => required);
  const withCommand = line(
    all.filter((option) => goesWithCommand(option, page)),
    context.slot({ commands: page.commands, optional: isOptional }),
  );
  if (own.length === 0) return [withCommand];
  // An argument that is itself called `[command]` would give the same line again.
  const alone = line(all);
  return String(alone) === String(withCommand) ? [withCommand] : [withCommand, alone];
}
