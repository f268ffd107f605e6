import { type BaseIssue, safeParse } from "valibot";
import type { Help } from "../../../core/index.ts";
import { describeValue, didYouMean, MAX_DEPTH, toList } from "../../../core/internal.ts";
import { Failure } from "../failure.ts";
import { fieldsAt, helpFile } from "./schema.ts";

export type Path = readonly (string | number)[];

interface Finding {
  readonly path: Path;
  readonly issue: BaseIssue<unknown>;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: "a string",
  number: "a number",
  boolean: "true or false",
  Array: "a list",
  Object: "an object",
};

/** A path into a `Help` value as errors show it: `commands[0].options[2].flags`. */
export function showPath(path: Path): string {
  return path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`))
    .join("")
    .replace(/^\./, "");
}

const isUnknownField = ({ issue }: Finding): boolean => issue.expected === "never";

/**
 * The most specific cause of an issue, with its whole path. When a value matches no alternative of a union,
 * that is a misspelt field if there is one, and else the issue that lies deepest in the value.
 */
function innermost(issue: BaseIssue<unknown>, above: Path): Finding {
  const path = [...above, ...(issue.path ?? []).map(({ key }) => key as string | number)];
  const inner = (issue.issues ?? [])
    .map((each) => innermost(each, path))
    .filter((each) => each.path.length > path.length);
  const weight = (each: Finding): number =>
    each.path.length * 2 + Number(each.issue.input !== undefined && !isUnknownField(each));
  const misspelt = inner.find(
    (each) => isUnknownField(each) && !fieldsAt(path).includes(String(each.path.at(-1))),
  );
  return misspelt ?? inner.sort((a, b) => weight(b) - weight(a))[0] ?? { path, issue };
}

function explainIssue(finding: Finding): string {
  const { path, issue } = finding;
  if (isUnknownField(finding))
    return `unknown field.${didYouMean(String(path.at(-1)), fieldsAt(path.slice(0, -1)))}`;
  if (issue.input === undefined && issue.expected?.startsWith('"')) return "this field is missing";
  const expected = (issue.expected ?? "")
    .replace(/[()]/g, "")
    .split(" | ")
    .map((type) => TYPE_NAMES[type] ?? type);
  return `expected ${expected.join(" or ")}, got ${describeValue(issue.input)}`;
}

/**
 * Finds the faults that valibot would miss or overflow the stack on: a list in place of a command, a branch
 * or an option (valibot takes a list for an object), and nesting that is too deep or circular.
 */
function findBadShape(value: unknown, path: Path): { path: Path; cause: string } | undefined {
  if (Array.isArray(value)) return { path, cause: "expected an object, got a list" };
  if (path.length > 2 * MAX_DEPTH)
    return { path: path.slice(0, 2), cause: `nested over ${MAX_DEPTH} deep, or in a cycle` };
  for (const key of ["commands", "branches", "options"]) {
    for (const [index, child] of toList((value as Record<string, unknown> | undefined)?.[key]).entries()) {
      const found =
        key === "options" && !Array.isArray(child) ? undefined : findBadShape(child, [...path, key, index]);
      if (found) return found;
    }
  }
  return undefined;
}

/**
 * Returns a value as `Help`, or throws a `Failure` for its first fault. `locate` turns the path of the fault
 * into the start of the message, such as "help.json:12:5".
 */
export function validate(value: unknown, locate: (path: Path) => string): Help {
  const refuse = (path: Path, cause: string): never => {
    throw new Failure([locate(path), showPath(path), cause].filter(Boolean).join(": "));
  };
  const shape = findBadShape(value, []);
  if (shape) refuse(shape.path, shape.cause);
  const { issues = [] } = safeParse(helpFile, value);
  const findings = issues.slice(0, 2).map((issue) => innermost(issue, []));
  // A misspelt field is reported before the missing one that it was meant to be.
  const first = (findings[0]?.issue.input === undefined && findings.find(isUnknownField)) || findings[0];
  if (first) refuse(first.path, explainIssue(first));
  const { $schema: _, ...help } = value as Help & { $schema?: string };
  return help;
}
