import { createRenderer, type Help, type RenderOptions, renderBox, table } from "../../core/index.ts";
import { DISPLAY_NAMES, inOwnLook, lookOf, type RendererOption } from "../../core/internal.ts";
import { helpOf, type Subject } from "../../sources/read/subject.ts";
import { CHANGED_MARK } from "./bindings.ts";
import { findBuried } from "./buried.ts";
import { GUTTER_WIDTH } from "./gutter.ts";
import { type Call, type Piece, type Trace, trace } from "./trace.ts";
import { findMisspeltRoles, findUnused } from "./unused.ts";

/** Which page to explain. `width` is the page's, to which the column of names is added. */
export interface ExplainOptions
  extends Pick<RenderOptions, "path" | "all" | "long" | "width" | "ascii" | "error" | "format">,
    RendererOption {}

/** Displays that only hold other displays. The gutter names a display inside them, where one starts on the same line. */
const HOLDERS: ReadonlySet<string> = new Set([
  "page",
  "layout",
  "section",
  "command-options",
  "command-list",
  "command-detail",
  "subcommands",
]);
const LONGEST_SAMPLE = 44;

const labelOf = ({ name, isChanged }: Call): string => name + (isChanged ? CHANGED_MARK : "");
const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join("");

/** The lines of a page, each with the name of the outermost display that begins on it at its left. */
function withGutter({ lines, calls }: Trace, bar: string): string[] {
  const seen = new Set<number>();
  return lines.map((pieces) => {
    const chains = pieces.flatMap(({ text, chain }) => (/[^\s│|]/.test(text) ? chain : []));
    const begun = chains
      .filter((call) => !seen.has(call) && seen.add(call))
      .map((call) => calls[call] as Call);
    const telling = begun.filter(({ name }) => name !== "prose");
    const named = telling.find(({ name }) => !HOLDERS.has(name)) ?? telling.at(-1);
    return `${(named ? labelOf(named) : "").padEnd(GUTTER_WIDTH - 3)} ${bar} ${textOf(pieces)}`.trimEnd();
  });
}

interface Node {
  readonly call: Call;
  readonly inside: Map<string, Node>;
}

/**
 * The tree of displays under an explained page. Each is listed once, under those that were drawing when it first
 * drew, with the start of its text.
 */
function outline({ lines, calls }: Trace): string {
  const roots = new Map<string, Node>();
  const shown = new Set<string>();
  for (const piece of lines.flat()) {
    const chain = piece.chain.map((place) => calls[place] as Call);
    let siblings = roots;
    for (const call of chain.slice(0, chain.findLastIndex(({ name }) => !shown.has(name)) + 1)) {
      const node = siblings.get(call.name) ?? { call, inside: new Map() };
      siblings.set(call.name, node);
      shown.add(call.name);
      siblings = node.inside;
    }
  }
  const rowsOf = ({ call, inside }: Node, depth: number): { cells: string[]; inset: number }[] => {
    const drawn = [call.result].flat().join("  ").replace(/\s+/g, " ").trim();
    const start = Array.from(drawn.slice(0, 2 * LONGEST_SAMPLE));
    const sample =
      start.length > LONGEST_SAMPLE
        ? `${start
            .slice(0, LONGEST_SAMPLE - 3)
            .join("")
            .trimEnd()}...`
        : drawn;
    return [
      { cells: [labelOf(call), depth > 1 ? sample : ""], inset: 2 * depth },
      ...[...inside.values()].flatMap((each) => rowsOf(each, depth + 1)),
    ];
  };
  return renderBox(table([...roots.values()].flatMap((node) => rowsOf(node, 0))), { width: Infinity });
}

/**
 * A page with the display behind each line beside it, and then every display that it uses, each inside the
 * one that holds it. Overridden ones are marked, and those that are never used are named.
 *
 * @example
 * console.log(explain(program, { path: ["add"] }));
 */
export function explain(subject: Subject, given: ExplainOptions = {}): string {
  const help: Help = helpOf(subject);
  const { renderer = createRenderer(), ...options } = inOwnLook(help, given);
  const elsewhere = !given.renderer && lookOf(help)?.explain;
  if (elsewhere) return elsewhere(help, options);
  const traced = trace(help, renderer, options);
  const same = createRenderer({ container: renderer.container });
  const unused = findUnused(same, DISPLAY_NAMES, options.format);
  const buried = findBuried(same, help, options);
  const warnings = [
    !traced.isExact &&
      "The displays cannot be named: an override draws something else while it is watched. It may be using a box as a string.",
    unused.length > 0 && `Not used in this look, so changing them has no effect: ${unused.join(", ")}`,
    buried.length > 0 &&
      `Replaced by a later style, so your override has to come after it: ${buried.join(", ")}`,
    ...findMisspeltRoles(same, traced.roles),
    traced.calls.some(({ isChanged }) => isChanged) && `${CHANGED_MARK} overridden`,
  ].map((warning) => warning && renderBox(warning));
  return [withGutter(traced, options.ascii ? "|" : "│").join("\n"), outline(traced), ...warnings]
    .filter(Boolean)
    .join("\n\n");
}
