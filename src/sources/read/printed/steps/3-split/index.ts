// Step 3: splits a page into its usage lines and its sections, and each section into rows and other lines.

import { opensSubparsers } from "../../dialects/argparse.ts";
import { endOfPreface } from "../../dialects/go.ts";
import { BLANK, type Line, lineAt } from "../../syntax/line.ts";
import { anyApplies } from "../../syntax/rule.ts";
import type { Section } from "../../syntax/section.ts";
import { callerIn } from "../../syntax/synopsis.ts";
import { isKeyword, isStandard } from "../../syntax/titles.ts";
import { firstWordOf } from "../../syntax/words.ts";
import { headingAt } from "./heading.ts";
import { rowAt } from "./row.ts";
import { SECTION_ENDS } from "./section-end.ts";
import { usageAt } from "./usage.ts";
import { usageLabelOf } from "./usage-label.ts";
import type { UsageForm } from "./usage-lines.ts";

export interface SplitPage {
  readonly usage: readonly UsageForm[];
  readonly sections: readonly Section[];
}

const untitled = (): Section => ({ title: "", kind: "unknown", heading: BLANK, parts: [] });

/** Each `#take` method reads what begins at a line, and returns the index after it, or `undefined` if nothing of its kind begins there. */
class Splitter {
  readonly #lines: readonly Line[];
  readonly #usage: UsageForm[] = [];
  #section = untitled();
  readonly #sections = [this.#section];
  /** The lines above this index are a description, whose tables and headings only quote the real ones. */
  readonly #prefaceEnd: number;
  readonly #hasUsageLabel: boolean;
  readonly #name: string | undefined;
  #program: string | undefined;
  #hasOptions = false;

  constructor(lines: readonly Line[], name: string | undefined) {
    this.#lines = lines;
    this.#name = name;
    this.#program = name && firstWordOf(name);
    this.#prefaceEnd = endOfPreface(lines);
    this.#hasUsageLabel = lines.some((line) => line.indent <= 2 && usageLabelOf(line));
  }

  #open(section: Section): void {
    this.#section = section;
    this.#sections.push(section);
  }

  #takeBlank(index: number): number | undefined {
    if (!lineAt(this.#lines, index).isBlank) return undefined;
    this.#section.parts.push({ lines: [BLANK] });
    return index + 1;
  }

  #takeUsage(index: number): number | undefined {
    // Once the page has a usage line, an indented one inside a list belongs to an option or a command.
    const isSomeoneElses =
      this.#usage.length > 0 &&
      lineAt(this.#lines, index).indent > 0 &&
      (this.#hasOptions || this.#section.title !== "");
    if (index < this.#prefaceEnd || isSomeoneElses) return undefined;
    const isAtTop = !this.#hasOptions && this.#sections.length === 1;
    const mayLackLabel = isAtTop && (!this.#hasUsageLabel || index === 0);
    const found = usageAt(this.#lines, index, { name: this.#name, program: this.#program, mayLackLabel });
    if (!found) return undefined;
    for (const form of found.forms) this.#usage.push(form);
    const caller = callerIn(found.forms.map(({ line }) => line));
    this.#program ??= caller && firstWordOf(caller);
    this.#open(untitled());
    return found.end;
  }

  #takeSubparsers(index: number): number | undefined {
    const line = lineAt(this.#lines, index);
    const usage = this.#usage[0]?.line ?? "";
    if (!opensSubparsers(line, lineAt(this.#lines, index + 1), [usage])) return undefined;
    const row = { indent: line.indent, label: line.content, body: [], isBeside: false, end: index + 1 };
    this.#section.contentIndent ??= line.indent;
    this.#section.parts.push({ lines: [line], row });
    return row.end;
  }

  #takeHeading(index: number): number | undefined {
    const section = headingAt(this.#lines, index, this.#section);
    if (!section || (index < this.#prefaceEnd && !isKeyword(section.title))) return undefined;
    this.#open(section);
    return index + 1;
  }

  #takeContent(index: number): number {
    const line = lineAt(this.#lines, index);
    if (anyApplies(SECTION_ENDS, { line, section: this.#section })) this.#open(untitled());
    const section = this.#section;
    const isQuoted = index < this.#prefaceEnd && !isStandard(section.title);
    const row = isQuoted ? undefined : rowAt(this.#lines, index, section);
    const end = row?.end ?? index + 1;
    section.contentIndent ??= line.indent;
    section.parts.push({ lines: this.#lines.slice(index, end), row });
    this.#hasOptions ||= row?.term !== undefined;
    return end;
  }

  split(): SplitPage {
    for (let index = 0; index < this.#lines.length; )
      index =
        this.#takeBlank(index) ??
        this.#takeUsage(index) ??
        this.#takeSubparsers(index) ??
        this.#takeHeading(index) ??
        this.#takeContent(index);
    return { usage: this.#usage, sections: this.#sections };
  }
}

/** `name` is the words that call the page, if the user gave them. */
export function split(lines: readonly Line[], name: string | undefined): SplitPage {
  const asNamed = new Splitter(lines, name).split();
  // A file need not have the name that its page gives.
  return name && asNamed.usage.length === 0 ? new Splitter(lines, undefined).split() : asNamed;
}
