import {
  type Box,
  type DisplayContext,
  type Option,
  type Page,
  separate,
  styled,
  type Titled,
  type UsagePiece,
  vertical,
} from "../../core/index.ts";
import { shownFlag } from "../../core/internal.ts";

/** All of an option's flags but the last. The caller draws the last with `base`, which joins it to the value. */
export function leadingFlags(option: Option): Box[] {
  return (option.flags ?? []).slice(0, -1).map((flag) => styled("flag", shownFlag(flag, option)));
}

/** The placeholders of an option's values, without the `[]` of an optional argument or the `...` of a repeated one. */
export function bareValues(names: readonly string[], option: Option, { show }: DisplayContext): Box {
  return separate(
    " ",
    names.map((name) =>
      show("placeholder", { name, option, bracketed: isNamed(option) && Boolean(option.optionalValue) }),
    ),
  );
}

/** What goes under a section's heading. */
export function sectionBody(
  { description, content }: Pick<Titled, "description" | "content">,
  { show }: DisplayContext,
): Box {
  return content && vertical([description && show("prose", description), content], { gap: 1 });
}

/** The names of an option's values, as the author wrote them. */
export function valueNames({ metavar = [] }: Option): readonly string[] {
  return typeof metavar === "string" ? [metavar].filter(Boolean) : metavar;
}

export function isNamed({ flags = [] }: Option): boolean {
  return flags.length > 0;
}

/** A usage line that spells out every option, with `commands` at its end. */
export function fullUsage(
  page: Page,
  options: readonly Option[],
  commands: readonly Box[],
  { show }: DisplayContext,
): Box {
  return show("usage-line", [
    { id: "name", content: styled("command", page.path.join(" ").trim()) },
    ...options.map(
      (option): UsagePiece => ({
        id: isNamed(option) ? "option" : "argument",
        content: show("option-usage", option),
        options: [option],
      }),
    ),
    ...commands.map((content): UsagePiece => ({ id: "command", content })),
  ]);
}

export function withoutColon(title: string): string {
  return title.replace(/\s*[:：]$/, "");
}
