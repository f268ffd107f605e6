import { type Box, type Option, type Page, styled } from "../index.ts";

export function flagsOf({ flags = [], negatable }: Option): Box[] {
  return flags.map((flag) => styled("flag", negatable ? flag.replace(/^--(?!no-|$)/, "--[no-]") : flag));
}

/** The names of an option's values, as the author wrote them. */
export function valueNames({ metavar = [] }: Option): readonly string[] {
  return typeof metavar === "string" ? [metavar].filter(Boolean) : metavar;
}

export function isNamed({ flags = [] }: Option): boolean {
  return flags.length > 0;
}

export function fullName(page: Page): Box {
  return styled("command", page.path.join(" ").trim());
}

export function withoutColon(title: string): string {
  return title.replace(/\s*[:：]$/, "");
}
