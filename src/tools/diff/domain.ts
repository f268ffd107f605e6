import type { Option } from "../../core/index.ts";
import { choiceValue } from "../../core/internal.ts";
import { both, lostAndGained, type Pair } from "./change.ts";
import type { Context } from "./context.ts";
import type { Accepted } from "./surface.ts";

// Which words an option takes as its value: its choices, type, range and further checks.

const CUSTOM = "custom";
const NARROWNESS: Readonly<Record<string, number>> = { number: 1, integer: 2 };
const narrowness = ({ type = "any" }: Option): number => NARROWNESS[type] ?? 0;

const wordsOf = ({ choices = [] }: Option): string[] => choices.map((choice) => String(choiceValue(choice)));

/** Whether a word is of an option's type and in its range. */
export function fits(word: string, option: Option): boolean {
  const { type, min = -Infinity, max = Infinity } = option;
  if (narrowness(option) === 0) return true;
  const number = word.trim() ? Number(word) : Number.NaN;
  return number >= min && number <= max && (type !== "integer" || Number.isInteger(number));
}

function compareChoices(name: string, options: Pair<Option>, { report, mayLackHidden }: Context): void {
  const [before, after] = options;
  const [had, has] = both(options, (option) => wordsOf(option).filter((word) => fits(word, option)));
  const hidden = wordsOf({
    choices: after.choices?.filter((choice) => typeof choice === "object" && choice.hidden),
  });
  const isOpen = !after.choices?.length;
  const lost = had.filter((word) => (isOpen ? !fits(word, after) : !has.includes(word)));
  const gained = has.filter((word) => !had.includes(word) && !(mayLackHidden && hidden.includes(word)));
  if (lost.length > 0) report("choicesLost", name, lost);
  else if (isOpen && had.length > 0) report("anyValue", name);
  if (gained.length > 0) report(before.choices?.length ? "choicesGained" : "onlyChoices", name, gained);
}

/** A missing type is unknown. So is a missing bound, unless the type or the other bound is there. */
function compareTypes(name: string, options: Pair<Option>, { report }: Context): void {
  const [before, after] = options;
  // Choices are judged one by one.
  const isOpen = !before.choices?.length;
  if (before.type && after.type && before.type !== after.type)
    report(
      isOpen && narrowness(after) > narrowness(before) ? "typeNarrowed" : "typeChanged",
      name,
      after.type,
    );
  if (options.some(({ type, min, max }) => (type ?? min ?? max) === undefined)) return;
  const [was, is] = both(options, ({ min = -Infinity, max = Infinity }) => ({ min, max }));
  if (is.min > was.min || is.max < was.max) {
    if (isOpen) report("rangeNarrowed", name, after.min, after.max);
  } else if ((is.min < was.min || is.max > was.max) && (!after.type || narrowness(after) > 0)) {
    report("rangeWidened", name, after.min, after.max);
  }
}

function compareChecks(name: string, pair: Pair<Accepted>, { report }: Context): void {
  const [had, has] = both(pair, ({ actual }) => actual.checks ?? []);
  const [lost, gained] = lostAndGained([had, has]);
  const { type } = pair[0].option;
  // A number holds no separator, so it is a list of one.
  const [, items] = /^a list split at [^\w.+-]+?(?: \((\w+)\))?$/.exec(gained.join()) ?? [undefined, "none"];
  const isListOfOne =
    narrowness({ type }) > 0 && (!items || items === "NUMBER" || (items === "INT" && type === "integer"));
  const isMet = (check: string): boolean =>
    check === "an existing path" && had.some((each) => each.startsWith("an existing"));
  if (isListOfOne) report("checkAllowed", name, gained.join());
  for (const check of gained.filter((each) => each !== CUSTOM && !isListOfOne && !isMet(each)))
    report("checkGained", name, check);
  for (const check of lost.filter((each) => each !== CUSTOM))
    report(check.includes(" split at ") ? "splitLost" : "checkLost", name, check);
  if ([...lost, ...gained].includes(CUSTOM)) report("ownCheck", name, gained.includes(CUSTOM));
}

export function compareDomains(name: string, pair: Pair<Accepted>, context: Context): void {
  const options = both(pair, ({ option }) => option);
  compareChoices(name, options, context);
  compareTypes(name, options, context);
  compareChecks(name, pair, context);
}
