import type { Group, Option } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import { type Line, trimBlank } from "../../syntax/line.ts";
import { isInherited, isStandard, kindOf } from "../../syntax/titles.ts";
import { unwrap } from "../4-unwrap/index.ts";
import type { Entry, ListedCommand, PageContext } from "../5-read/entry.ts";

type RowEntry = Exclude<Entry, { text: unknown }>;

/** The title under which a page shows a row that has no group. */
function standardTitleOf(entry: RowEntry): string {
  if ("command" in entry) return "Commands";
  return entry.option.flags ? "Options" : "Arguments";
}

/** The options and commands of a page, in their groups. Text between two rows becomes the description of a new group. */
export class Lists {
  readonly options: Option[] = [];
  readonly inherited: Option[] = [];
  readonly commands: ListedCommand[] = [];
  readonly #page: PageContext;
  /** How many groups have each title. A page shows groups with the same title as one, so the later ones are renamed. */
  readonly #uses = new Map<string, number>();
  /** The titles that the current section has used, for its options, arguments and commands. */
  readonly #sectionTitles = new Set<string>();

  constructor(page: PageContext) {
    this.#page = page;
  }

  get isEmpty(): boolean {
    return this.options.length + this.inherited.length + this.commands.length === 0;
  }

  #newGroup(heading: string, standardTitle: string, description: string): Group | undefined {
    // Some programs take flags such as `--install` for their commands, and the title is all that says so.
    const namesFlags = standardTitle === "Options" && kindOf(heading) === "commands";
    const title = !heading || (isStandard(heading) && !namesFlags) ? standardTitle : heading;
    const uses = this.#uses.get(title) ?? 0;
    // Plain "Options" may be gathered from all over the page. Under an author's title, that would take rows from where they belong.
    const isNew = description !== "" || (title !== standardTitle && !this.#sectionTitles.has(title));
    this.#sectionTitles.add(title);
    this.#uses.set(title, isNew ? uses + 1 : Math.max(uses, 1));
    const shown = isNew && uses > 0 ? `${title} (continued${uses > 1 ? `, ${uses}` : ""})` : title;
    if (description) return { title: shown, description };
    return shown === standardTitle ? undefined : shown;
  }

  #addRow(entry: RowEntry, heading: string, group: Group | undefined): void {
    if ("command" in entry) {
      this.commands.push({ ...entry.command, help: omitUnset({ ...entry.command.help, group }) });
      return;
    }
    const isBelowProgram = this.#page.callers[0]?.includes(" ");
    if (isBelowProgram && isInherited(heading) && typeof group !== "object")
      this.inherited.push(entry.option);
    else this.options.push(omitUnset({ ...entry.option, group }));
  }

  /** Adds the rows of one section. `onLooseText` gets the text that describes no group. */
  add(heading: string, entries: readonly Entry[], onLooseText: (lines: readonly Line[]) => void): void {
    this.#sectionTitles.clear();
    let text: (readonly Line[])[] = [];
    const groups = new Map<string, Group | undefined>();
    for (const entry of entries) {
      if ("text" in entry) {
        text.push(entry.text);
        continue;
      }
      const description = this.#describedBy(trimBlank(text.flat()), entry, heading, onLooseText);
      text = [];
      if (description) groups.clear();
      const standardTitle = standardTitleOf(entry);
      if (!groups.has(standardTitle))
        groups.set(standardTitle, this.#newGroup(heading, standardTitle, description));
      this.#addRow(entry, heading, groups.get(standardTitle));
    }
    onLooseText(text.flat());
  }

  /** The text above a row, as the description of its group. Above the first row of the page, or the program's own, it describes the program. */
  #describedBy(
    lines: readonly Line[],
    entry: RowEntry,
    heading: string,
    onLooseText: (lines: readonly Line[]) => void,
  ): string {
    const isAboutProgram = (!heading && this.isEmpty) || ("command" in entry && !entry.command.help.name);
    if (!isAboutProgram) return unwrap(lines, this.#page);
    onLooseText(lines);
    return "";
  }
}
