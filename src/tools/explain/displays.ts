import { createRenderer } from "../../core/index.ts";
import type { RendererOption } from "../../core/internal.ts";
import { CHANGED_MARK, readBindings } from "./bindings.ts";

/** The tree of what each display depends on, read from the container's bindings. */
export function listDisplays({ renderer = createRenderer() }: RendererOption = {}): string {
  const bindings = readBindings(renderer.container);
  const lines: string[] = [];
  const shown = new Set<string>();
  const label = (name: string): string => name + (bindings.get(name)?.isChanged ? CHANGED_MARK : "");
  const visit = (name: string, first: string, rest: string): void => {
    const needs = bindings.get(name)?.needs ?? [];
    const isRepeat = shown.has(name) && needs.length > 0;
    const settings = needs.filter((need) => bindings.get(need)?.kind === "setting");
    const displays = isRepeat ? [] : needs.filter((need) => !settings.includes(need));
    const remark = isRepeat ? " ..." : settings.length > 0 ? ` [${settings.map(label).join(", ")}]` : "";
    lines.push(first + label(name) + remark);
    for (const each of [name, ...settings]) shown.add(each);
    for (const [index, need] of displays.entries()) {
      const isLast = index === displays.length - 1;
      visit(need, rest + (isLast ? "└─ " : "├─ "), rest + (isLast ? "   " : "│  "));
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
