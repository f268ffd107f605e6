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
import { capture, DEFAULT_WIDTH, DISPLAY_NAMES, forMedium, inOwnLook } from "../internal.ts";
import { type Bound, CHANGED_MARK, readBindings } from "./bindings.ts";
import { findBuried } from "./buried.ts";
import { GUTTER_WIDTH } from "./gutter.ts";
import { findMisspeltRoles, findUnused } from "./unused.ts";

/** Which page to explain. `width` is the page's, to which the column of names is added. */
export interface ExplainOptions
  extends Pick<RenderOptions, "path" | "all" | "long" | "width" | "ascii" | "error" | "format">,
    RendererOption {}

/** Text never holds control characters, so this one can fence a call's number. */
const FENCE = "\0";
const CALL_ROLE = "call ";

/** A theme that marks the calls, and collects the other `roles`. */
const markers = (roles: Set<string>): Theme =>
  new Proxy(
    {},
    {
      get: (_, role: string) =>
        role.startsWith(CALL_ROLE)
          ? (text: string) => FENCE + role.slice(CALL_ROLE.length) + FENCE + text
          : void roles.add(role),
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
  const roles = new Set<string>();
  // The markers need colour on, which must not change what `only` chooses.
  const shown =
    options.format && "writeDocument" in options.format
      ? forMedium(box, "document")
      : forMedium(box, "terminal", options.width ?? DEFAULT_WIDTH);
  const lines = renderBox(shown, { ...options, color: true, theme: markers(roles) })
    .split("\n")
    .flatMap((line) => {
      const { text, names } = describeLine(line, calls, seen);
      const gutter = renderBox(names, { width: GUTTER_WIDTH - 3 }).split("\n");
      return gutter.map((part, index) =>
        `${part.padEnd(GUTTER_WIDTH - 3)} ${bar} ${index === 0 ? text : ""}`.trimEnd(),
      );
    });
  const same = createRenderer({ container });
  const unused = findUnused(same, DISPLAY_NAMES, options.format);
  const buried = findBuried(same, help, options);
  const warnings = [
    unused.length > 0 && `Not used in this look, so changing them has no effect: ${unused.join(", ")}`,
    buried.length > 0 &&
      `Replaced by a later style, so your override has to come after it: ${buried.join(", ")}`,
    ...findMisspeltRoles(same, roles),
  ].flatMap((warning) => (warning ? ["", renderBox(warning)] : []));
  return [...lines, ...warnings, "", `a > b: a calls b    ${CHANGED_MARK} overridden`].join("\n");
}
