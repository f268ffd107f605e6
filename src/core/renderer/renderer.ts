import type { Displays } from "../displays/contract.ts";
import { describeValue, HelpError } from "../model/error.ts";
import type { Help } from "../model/help.ts";
import {
  addDisplay,
  addOverride,
  addSetting,
  type Definition,
  enterStyle,
  leaveStyle,
  OUTSIDE_STYLES,
  type RendererState,
} from "./changes.ts";
import { loadEngine } from "./load-engine.ts";
import type { Renderer, RendererSource, RenderOptions, Style } from "./types.ts";

/** The state behind each renderer, by which `use` takes up what a style returns. */
const states = new WeakMap<object, RendererState>();

/** The public face of a state. The casts are for the names of displays, which only the `Renderer` type tracks. */
function toRenderer(state: RendererState): Renderer {
  const { definition } = state;
  const renderer: Renderer = {
    render: (help, options = {}) => render(definition, help, options),
    use: (style) => useStyle(state, style as Style) as never,
    override: (name, display) => toRenderer(addOverride(state, name, display)),
    define: (name, display) => toRenderer(addDisplay(state, name, display)) as never,
    set: (name, value) => toRenderer(addSetting(state, name, value)),
    get module() {
      return loadEngine().containersOf(definition).module();
    },
    get container() {
      return loadEngine().containersOf(definition).expose();
    },
  };
  states.set(renderer, state);
  return renderer;
}

function useStyle(state: RendererState, style: Style): Renderer {
  const styled = typeof style === "function" ? style(toRenderer(enterStyle(state, style))) : undefined;
  if (!styled?.render) {
    throw new HelpError(
      `A style is a function that takes a renderer and returns one, got ${describeValue(style)}.`,
    );
  }
  const result = states.get(styled);
  // A style may also ignore its argument, and return a renderer from elsewhere.
  return result?.scope.styles.includes(style) ? toRenderer(leaveStyle(result, state.scope)) : styled;
}

function render(definition: Definition, help: Help, options: RenderOptions): string {
  const { format } = options;
  if (format !== undefined && typeof format?.write !== "function") {
    throw new HelpError(`format: expected a format from "helpwright/formats", got ${describeValue(format)}`);
  }
  const { containersOf, renderIn } = loadEngine();
  const containers = containersOf(definition);
  if (!format?.style) return renderIn(containers.forRender(), help, options);
  const styled = containers.withFormatStyle(format.style, (base, style) =>
    useStyle({ definition: base, scope: OUTSIDE_STYLES }, style),
  );
  return styled.render(help, { ...options, format: { write: (drawing) => format.write(drawing) } });
}

/**
 * A renderer with the built-in displays. Given a `container` that has loaded a renderer's `module`,
 * it resolves from that one instead, and its overrides leave the container as it is.
 *
 * @example
 * const renderer = createRenderer().override("heading", (title) => title.toUpperCase());
 * console.log(renderer.render(help));
 */
export function createRenderer({ container }: RendererSource = {}): Renderer<Displays> {
  return toRenderer({ definition: { changes: [], host: container }, scope: OUTSIDE_STYLES });
}

const DEFAULT_LOOK: Definition = { changes: [], host: undefined };

/**
 * Help as a string in the default look: 80 columns, no colour, no final newline.
 *
 * @example
 * renderHelp({ name: "jar", options: [{ flags: ["--wax"], description: "Wax it" }] }, { width: 60 });
 */
export function renderHelp(help: Help, options: RenderOptions = {}): string {
  return render(DEFAULT_LOOK, help, options);
}
