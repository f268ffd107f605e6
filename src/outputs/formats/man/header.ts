import { englishLabels, startsWithName } from "../../../core/internal.ts";
import type { Document } from "../document/format.ts";
import { quoted } from "./roff.ts";

/** The fields of a man page's header and footer. */
export interface ManOptions {
  /** As YYYY-MM-DD. A man page must have one and the clock is never read, so the default is 1970-01-01. */
  readonly date?: string | undefined;
  /** The default is 1, for commands. */
  readonly section?: string | number | undefined;
  /** The title in the middle of the header. */
  readonly manual?: string | undefined;
}

/**
 * The `.TH` line, which sets the header and footer of a man page, and the requests that apply to the whole
 * page.
 */
export function header(
  { page, site, labels }: Document,
  { date, section, manual }: Record<keyof ManOptions, string>,
): string[] {
  let program = page;
  while (program.parent) program = program.parent;
  const { version = "" } = program;
  const source = [!startsWithName(version.trim(), program.name) && program.name, version]
    .filter(Boolean)
    .join(" ");
  const name = site.get(page.path)?.name.toUpperCase() ?? "";
  // Given no title, the formatter fills in "General Commands Manual" for section 1. So only a translation is
  // written.
  const title = manual || (section === "1" && labels.manual !== englishLabels.manual && labels.manual) || "";
  const fields = [quoted(name), quoted(section), date, quoted(source), title && quoted(title)];
  // Hyphenation and justification would mangle flags. Newer groff turns them off by HY and AD, and older by
  // `.nh` and `.ad`.
  return [`.TH ${fields.join(" ").trim()}`, ".nr HY 0", ".ds AD l", ".nh", ".ad l"];
}

/** Whether a text is YYYY-MM-DD and that day exists. */
export function isDate(date: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date);
}
