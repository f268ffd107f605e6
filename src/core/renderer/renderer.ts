import type { Container, ContainerModule } from "inversify";
import type { Displays } from "../displays/contract.ts";
import { DISPLAY_NAMES } from "../displays/names.ts";
import { describeValue, HelpError } from "../model/error.ts";
import type { Help } from "../model/help.ts";
import type { Change } from "./bindings.ts";
import { checkSetting } from "./check-setting.ts";
import { CATALOG_ID, type Catalog } from "./ids.ts";
import { loadEngine } from "./load-engine.ts";
import type { UserDisplay } from "./override.ts";
import { defaultSettings } from "./settings.ts";
import { boundName, isShadowable, shadowName, shadowsIn } from "./shadowing.ts";
import type { Renderer, RendererSource, RenderOptions } from "./types.ts";

// A renderer is a list of changes. Nothing here needs the engine until there is a render, or a mistake.

function displayNames(changes: readonly Change[], host: Container | undefined): string[] {
  const hosted = host?.isBound(CATALOG_ID) ? [...host.get<Catalog>(CATALOG_ID).keys()] : [];
  const names = [...DISPLAY_NAMES, ...hosted, ...changes.map(({ name }) => name)];
  return names.filter((name) => !Object.hasOwn(defaultSettings, name));
}

function isDefinedBy(style: unknown, name: string, changes: readonly Change[]): boolean {
  return changes.some(
    (change) => change.action === "define" && change.name === name && change.styles?.includes(style),
  );
}

/**
 * `applying` holds the styles that are running, for all the renderers that come from one `createRenderer`.
 * `scopeStart` gives the first change whose shadowing counts: a style means the built-in displays by their names.
 */
function build(
  changes: readonly Change[],
  host: Container | undefined,
  applying: unknown[] = [],
  scopeStart: () => number = () => 0,
): Renderer {
  let own: Container | undefined;
  let sealed: Container | undefined;
  let module: ContainerModule | undefined;
  const withChange = (change: Change): never =>
    build([...changes, { ...change, styles: [...applying] }], host, applying, scopeStart) as never;
  const withDisplay = (action: "override" | "define", given: string, display: unknown): never => {
    const shadows = shadowsIn(changes.slice(scopeStart()));
    const name = action === "define" && isShadowable(given) ? shadowName(given) : boundName(given, shadows);
    const known = displayNames(changes, host);
    const isSetting = Object.hasOwn(defaultSettings, name);
    if (isSetting) throw new HelpError(`"${name}" is a setting: change it with set("${name}", value).`);
    if (action === "override" && !known.includes(name))
      throw new HelpError(`There is no display "${name}".${loadEngine().didYouMean(name, known)}`);
    const isRepeat =
      action === "define" && isDefinedBy(applying.at(-1), name, changes.slice(0, scopeStart()));
    if (action === "define" && known.includes(name) && !isRepeat)
      throw new HelpError(`The display "${given}" exists: replace it with override.`);
    if (typeof display !== "function")
      throw new HelpError(`The display "${name}" must be a function, got ${describeValue(display)}.`);
    return withChange({
      action: isRepeat ? "keep" : action,
      name,
      display: display as UserDisplay,
      shadows: [...shadows, name],
    });
  };
  const renderer: Renderer = {
    render(help, options = {}) {
      const { format } = options;
      if (format !== undefined && typeof format?.write !== "function") {
        throw new HelpError(
          `format: expected a format from "helpwright/formats", got ${describeValue(format)}`,
        );
      }
      const { renderIn, sealedContainer } = loadEngine();
      if (format?.style)
        return renderIn(build([], renderer.container).use(format.style).container, help, options);
      if (host || own) return renderIn(renderer.container, help, options);
      sealed ??= sealedContainer(changes);
      return renderIn(sealed, help, options);
    },
    use(style) {
      let isInStyle = true;
      // A style that is used again moves to the top. Its own displays stay, since later changes may build on them.
      const isOwn = ({ styles }: Change): boolean => styles?.includes(style) ?? false;
      const kept = changes.filter((change) => change.action === "define" || !isOwn(change));
      const given =
        shadowsIn(changes).length > 0 || changes.some(isOwn)
          ? build(kept, host, applying, () => (isInStyle ? kept.length : Math.min(scopeStart(), kept.length)))
          : renderer;
      let styled: Pick<Renderer, "render"> | undefined;
      applying.push(style);
      try {
        styled = typeof style === "function" ? style(given) : undefined;
      } finally {
        applying.pop();
        isInStyle = false;
      }
      if (styled?.render) return styled as never;
      throw new HelpError(
        `A style is a function that takes a renderer and returns one, got ${describeValue(style)}.`,
      );
    },
    override: (name, display) => withDisplay("override", name, display),
    define: (name, display) => withDisplay("define", name, display),
    set(name, value) {
      checkSetting(name, value);
      return withChange({ action: "set", name, value });
    },
    get module() {
      module ??= loadEngine().createModule(changes);
      return module;
    },
    get container() {
      if (host && !host.isBound(CATALOG_ID)) {
        throw new HelpError(
          "The container has no displays yet: call container.load(createRenderer().module).",
        );
      }
      // A child is never kept: inversify would replan it without its own bindings after a rebind above.
      if (host) return changes.length > 0 ? loadEngine().layerOver(host, changes) : host;
      own ??= loadEngine().openContainer(renderer.module);
      return own;
    },
  };
  return renderer;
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
  return build([], container);
}

let defaultRenderer: Renderer | undefined;

/**
 * Help as a string in the default look: 80 columns, no colour, no final newline.
 *
 * @example
 * renderHelp({ name: "jar", options: [{ flags: ["--wax"], description: "Wax it" }] }, { width: 60 });
 */
export function renderHelp(help: Help, options?: RenderOptions): string {
  defaultRenderer ??= createRenderer();
  return defaultRenderer.render(help, options);
}
