import { createRenderer } from "../../core/index.ts";
import type { RendererOption } from "../../core/internal.ts";
import { CHANGED_MARK, readBindings } from "./bindings.ts";

/** The tree of what each display depends on, read from the container's bindings. */
export function listDisplays({ renderer = createRenderer() }: RendererOption = {}): string {
  const bindings = readBindings(renderer.container);
  const lines: string[] = [];
  const shown = new Set<string>();
  const label = (name: string): string => name + (bindings.get(name)?.isChanged ? CHANGED_MARK : "");
  const isSetting = (name: string): boolean => bindings.get(name)?.kind === "setting";
  /** `start` goes before this display's name, and `indent` before the lines of those that it needs. */
  const visit = (name: string, start: string, indent: string): void => {
    const needs = bindings.get(name)?.needs ?? [];
    if (shown.has(name) && needs.length > 0) {
      lines.push(`${start}${label(name)} ...`);
      return;
    }
    shown.add(name);
    const settings = needs.filter(isSetting).map(label).join(", ");
    lines.push(start + label(name) + (settings && ` [${settings}]`));
    const displays = needs.filter((need) => !isSetting(need));
    for (const [index, need] of displays.entries()) {
      const [branch, below] = index === displays.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
      visit(need, indent + branch, indent + below);
    }
  };
  const needed = new Set([...bindings.values()].flatMap(({ needs }) => needs));
  const roots = [...bindings].filter(([name]) => !needed.has(name));
  for (const [name, { kind }] of roots) if (kind === "display") visit(name, "", "");
  const unused = roots.filter(([, { kind }]) => kind === "setting").map(([name]) => label(name));
  return [
    ...lines,
    `[${unused.join(", ")}]`,
    "",
    `${CHANGED_MARK} changed    [ ] settings    ... shown above`,
  ].join("\n");
}
