import {
  type Box,
  createRenderer,
  type Help,
  type Renderer,
  type RenderOptions,
  renderBox,
  styled,
  type Theme,
} from "../index.ts";
import type { RendererOption } from "../internal.ts";
import { capture, DISPLAY_NAMES, inOwnLook } from "../internal.ts";
import { type Bound, CHANGED_MARK, readBindings } from "./bindings.ts";
import { GUTTER_WIDTH } from "./gutter.ts";
import { findUnused } from "./unused.ts";

/** Which page to explain. `width` is the page's, to which the column of names is added. */
export interface ExplainOptions
  extends Pick<RenderOptions, "path" | "all" | "long" | "width" | "ascii" | "error" | "format">,
    RendererOption {}

/** Text never holds control characters, so this one can fence a call's number. */
const FENCE = "\0";
const CALL_ROLE = "call ";
const MARKERS: Theme = new Proxy(
  {},
  {
    get: (_, role: string) =>
      role.startsWith(CALL_ROLE)
        ? (text: string) => FENCE + role.slice(CALL_ROLE.length) + FENCE + text
        : undefined,
  },
);

/** Makes each display give its result a role that names the call. `calls` gets the display of each. */
function traced(renderer: Renderer, bindings: ReadonlyMap<string, Bound>, calls: string[]): Renderer {
  return [...bindings].reduce((current, [name, { kind, isChanged }]) => {
    if (kind === "setting") return current;
    return current.override(name as "page", (data, { base }) => {
      const role = CALL_ROLE + (calls.push(name + (isChanged ? CHANGED_MARK : "")) - 1);
      const result: Box | Box[] = base(data);
      return (
        Array.isArray(result) ? result.map((cell: Box) => styled(role, cell)) : styled(role, result)
      ) as Box;
    });
  }, renderer);
}

/** Names the displays that begin on a line or, if none does, the one that goes on. */
function describeLine(
  line: string,
  calls: readonly string[],
  seen: Set<string>,
): { text: string; names: string } {
  const parts = line.split(FENCE);
  const chains: string[][] = [[]];
  for (let index = 1; index < parts.length; index += 2) {
    chains.at(-1)?.push(parts[index] ?? "");
    if (parts[index + 1]) chains.push([]);
  }
  const nameOf = (call: string | undefined): string => calls[Number(call)] ?? "";
  // A display that begins several times on a line is named once.
  const named = new Set<string>();
  const begun = chains.map((chain) =>
    chain
      .filter((call) => !seen.has(call) && seen.add(call))
      .map(nameOf)
      .filter((name) => !named.has(name) && named.add(name))
      .join(" > "),
  );
  const names = begun.some(Boolean) ? begun : chains.map((chain) => nameOf(chain.at(-1)));
  return {
    text: parts.filter((_, index) => index % 2 === 0).join(""),
    names: [...new Set(names.filter(Boolean))].join(", "),
  };
}

/** A page with the displays behind each line beside it. Overridden ones are marked, and those that are never used are named. */
export function explain(help: Help, given: ExplainOptions = {}): string {
  const { renderer = createRenderer(), ...options } = inOwnLook(help, given);
  const { container } = renderer;
  const calls: string[] = [];
  const { box } = capture(
    traced(createRenderer({ container }), readBindings(container), calls),
    help,
    options,
  );
  const seen = new Set<string>();
  const bar = options.ascii ? "|" : "│";
  const lines = renderBox(box, { ...options, color: true, theme: MARKERS })
    .split("\n")
    .flatMap((line) => {
      const { text, names } = describeLine(line, calls, seen);
      const gutter = renderBox(names, { width: GUTTER_WIDTH - 3 }).split("\n");
      return gutter.map((part, index) =>
        `${part.padEnd(GUTTER_WIDTH - 3)} ${bar} ${index === 0 ? text : ""}`.trimEnd(),
      );
    });
  const unused = findUnused(createRenderer({ container }), DISPLAY_NAMES, options.format);
  const warning =
    unused.length > 0
      ? ["", renderBox(`Not used in this look, so changing them has no effect: ${unused.join(", ")}`)]
      : [];
  return [...lines, ...warning, "", `a > b: a calls b    ${CHANGED_MARK} overridden`].join("\n");
}
