// The part of the preview that runs beside the renderer. It answers in JSON, which crosses between processes at once.

import type { Help, Renderer, RenderOptions } from "../../../core/index.ts";
import { drawBoxes } from "../../../core/internal.ts";
import { findDocumentFormat } from "../../../outputs/formats/table.ts";
import { explainFailure } from "../../explain/failure.ts";
import { showData } from "../../explain/show-data.ts";
import { isBuiltIn, stubOf } from "../../explain/stub.ts";
import { type Trace, trace } from "../../explain/trace.ts";
import type { Choice, Detail, Screen } from "./protocol.ts";
import { toScreen } from "./screen.ts";

export interface Drawings {
  /** A `Screen`. */
  readonly terminal: (choice: Choice) => string;
  /** A `Detail` for each of some calls. */
  readonly details: (choice: Choice, calls: readonly number[]) => string;
  readonly document: (choice: Choice) => string;
}

const INEXACT =
  "Pointing is off on this page: an override draws something else while it is watched. It may be using a box as a string.";

export function createDrawings(
  help: Help,
  rendererIn: (style: string) => Renderer,
  long: boolean | undefined,
): Drawings {
  function attempt<Result>(
    choice: Choice,
    draw: (renderer: Renderer, options: RenderOptions) => Result,
  ): Result {
    const { path, view, width, style } = choice;
    const format = findDocumentFormat(view)?.format;
    const options = format ? { path, format } : { path, long, width, color: view !== "plain" };
    const renderer = rendererIn(style);
    try {
      return draw(renderer, options);
    } catch (error) {
      throw new Error(explainFailure(error, renderer, (watching) => drawBoxes(watching, help, options)));
    }
  }

  // The calls that the page asks about are those of the screen that it has.
  let latest: { readonly key: string; readonly traced: Trace } | undefined;
  function traceOf(choice: Choice): Trace {
    const key = JSON.stringify(choice);
    if (latest?.key !== key) latest = { key, traced: attempt(choice, (...given) => trace(help, ...given)) };
    return latest.traced;
  }

  return {
    terminal(choice) {
      const { lines, calls, isExact } = traceOf(choice);
      const screen = toScreen(lines, (call) => calls[call]?.name ?? "");
      return JSON.stringify({ ...screen, notice: isExact ? undefined : INEXACT } satisfies Screen);
    },
    details(choice, wanted) {
      const { calls } = traceOf(choice);
      const details = wanted.flatMap((call): Detail[] => {
        const found = calls[call];
        if (!found) return [];
        const { name, isChanged, data } = found;
        return [
          {
            call,
            name,
            isChanged,
            isBuiltIn: isBuiltIn(name),
            stub: isBuiltIn(name) ? stubOf(found) : showData(data),
          },
        ];
      });
      return JSON.stringify(details);
    },
    document: (choice) => attempt(choice, (renderer, options) => renderer.render(help, options)),
  };
}
