import { homedir } from "node:os";
import type { Help } from "../index.ts";
import { workingDirectory } from "../internal.ts";

/** Values that differ between machines and releases. */
export type Varying = "version" | "home" | "cwd";

/** These select the page and name its file, so they stay as they are. */
const IDENTIFYING: ReadonlySet<string> = new Set(["name", "aliases", "flags"]);

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

function createReplacer(
  help: Help,
  masks: readonly Varying[],
  extra: Readonly<Record<string, string>>,
): (text: string) => string {
  const values = { version: help.version, home: homedir(), cwd: workingDirectory() };
  const masked = masks
    .map((name) => [values[name] ?? "", `<${name}>`] as const)
    .filter(([value]) => value.length > 1);
  const names = new Map([...masked, ...Object.entries(extra).filter(([value]) => value)]);
  if (names.size === 0) return (text) => text;
  // The longest first, since the working directory is often inside the home directory.
  const choices = [...names.keys()].sort((a, b) => b.length - a.length).map(literal);
  const pattern = new RegExp(String.raw`(?<![\w.])(v?)(${choices.join("|")})(?![\w-]|\.\w)(\\\S*)?`, "g");
  return (text) =>
    text.replace(
      pattern,
      (_, prefix: string, found: string, windowsTail = "") =>
        prefix + names.get(found) + windowsTail.replaceAll("\\", "/"),
    );
}

/** Masks the data and not the page, because the length of a path changes where lines break. */
export function maskHelp(
  help: Help,
  masks: readonly Varying[],
  extra: Readonly<Record<string, string>>,
): Help {
  if (masks.length + Object.keys(extra).length === 0) return help;
  const replace = createReplacer(help, masks, extra);
  const copies = new Map<unknown, object>();
  const visit = (value: unknown, key: string): unknown => {
    if (IDENTIFYING.has(key)) return value;
    if (typeof value === "string")
      return key === "version" && masks.includes("version") ? "<version>" : replace(value);
    const isData =
      Array.isArray(value) || (typeof value === "object" && value?.toString === Object.prototype.toString);
    if (!isData || copies.has(value)) return copies.get(value) ?? value;
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    return Object.assign(
      copy,
      Object.fromEntries(Object.entries(value).map(([field, inner]) => [field, visit(inner, field)])),
    );
  };
  return visit(help, "") as Help;
}
