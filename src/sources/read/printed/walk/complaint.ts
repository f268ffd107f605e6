import type { Help } from "../../../../core/index.ts";
import { optionsInTree, toList } from "../../../../core/internal.ts";
import type { Output } from "../read-output.ts";
import { clean } from "../steps/1-clean/index.ts";

const COMPLAINT =
  /^(?:[\w .-]{1,60}: |\W{1,4})?(?:(?:\w*error|fatal)\b ?[:!\]]|(?:unknown|unrecogni[sz]ed|invalid|illegal|unexpected|no such|missing(?: required)?) (?:sub-?)?(?:command|option|argument|flag|choice|help topic)\b)|^\S{1,60}: .{1,80} is not a .{0,40}command\b/i;

/**
 * The line with which a command refuses `--help`, if the rest is no help of its own: a reminder of the usage,
 * or the page of another command. Many programs complain and then print their whole page, which counts.
 */
export function complaintIn(
  { stdout, stderr }: Output,
  page: Help,
  names: readonly string[],
): string | undefined {
  const isOwn = toList(page.usage).some((line) => line.split(/[ |]/).some((word) => names.includes(word)));
  const hasRows = Boolean(page.commands) || optionsInTree(page).some(({ description }) => description);
  if (hasRows && (isOwn || !page.usage)) return undefined;
  return [stderr, stdout]
    .map(clean)
    .flatMap(({ refusal, lines }) => refusal ?? lines.find(({ text }) => COMPLAINT.test(text))?.text ?? [])
    .at(0);
}
