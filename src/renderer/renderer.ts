import type { Displays } from "../displays/contract.ts";
import { builtInDisplays } from "../displays/index.ts";
import { describe, HelpError } from "../model/error.ts";
import type { Help } from "../model/help.ts";
import { selectPage } from "../model/select.ts";
import { renderBox } from "../text/render-box.ts";
import { bindAll, type Change, layerOver, refuseName } from "./bindings.ts";
import { CATALOG_ID, type Catalog, serviceId } from "./ids.ts";
import { Container, ContainerModule } from "./inversify.ts";
import type { UserDisplay } from "./override.ts";
import { checkSetting, defaultSettings } from "./settings.ts";
import type { Renderer, RendererSource, RenderOptions } from "./types.ts";

function renderWith(own: Container, help: Help, options: RenderOptions): string {
  const { format, error } = options;
  if (format !== undefined && typeof format?.write !== "function") {
    throw new HelpError(`format: expected a format from "helpwright/formats", got ${describe(format)}`);
  }
  const container = format?.style ? createRenderer({ container: own }).use(format.style).container : own;
  const long = options.long ?? container.get(serviceId("long"));
  const page = selectPage(help, { path: options.path, all: options.all, long });
  const draw = container.get(serviceId("page"));
  const box = error ? container.get(serviceId("error"))({ ...error, page }) : draw(page);
  if (format) return format.write({ page, box, draw, labels: container.get(serviceId("labels")) });
  return renderBox(box, options.color ? { ...options, theme: container.get(serviceId("theme")) } : options);
}

function displayNames(changes: readonly Change[], host: Container | undefined): string[] {
  const hosted = host?.isBound(CATALOG_ID) ? [...host.get<Catalog>(CATALOG_ID).keys()] : [];
  const names = [...Object.keys(builtInDisplays), ...hosted, ...changes.map(({ name }) => name)];
  return names.filter((name) => !Object.hasOwn(defaultSettings, name));
}

function build(changes: readonly Change[], host: Container | undefined): Renderer {
  let own: Container | undefined;
  let sealed: Container | undefined;
  let module: ContainerModule | undefined;
  const withChange = (change: Change): never => build([...changes, change], host) as never;
  const withDisplay = (action: "override" | "define", name: string, display: unknown): never => {
    const known = displayNames(changes, host);
    const isSetting = Object.hasOwn(defaultSettings, name);
    if (isSetting) throw new HelpError(`"${name}" is a setting: change it with set("${name}", value).`);
    if (action === "override" && !known.includes(name)) refuseName(name, known);
    if (action === "define" && known.includes(name))
      throw new HelpError(`The display "${name}" exists: replace it with override.`);
    if (typeof display !== "function")
      throw new HelpError(`The display "${name}" must be a function, got ${describe(display)}.`);
    return withChange({ action, name, display: display as UserDisplay });
  };
  const renderer: Renderer = {
    render(help, options = {}) {
      if (host || own || options.format?.style) return renderWith(renderer.container, help, options);
      // Until someone asks for the container nobody can rebind, so its displays need making only once.
      if (!sealed) {
        const container = new Container();
        bindAll((id) => container.bind(id), changes, "inSingletonScope");
        sealed = container;
      }
      return renderWith(sealed, help, options);
    },
    use(style) {
      const styled = typeof style === "function" ? style(renderer) : undefined;
      if (styled?.render) return styled as never;
      throw new HelpError(
        `A style is a function that takes a renderer and returns one, got ${describe(style)}.`,
      );
    },
    override: (name, display) => withDisplay("override", name, display),
    define: (name, display) => withDisplay("define", name, display),
    set(name, value) {
      checkSetting(name, value);
      return withChange({ action: "set", name, value });
    },
    get module() {
      module ??= new ContainerModule(({ bind }) => bindAll(bind, changes, "inRequestScope"));
      return module;
    },
    get container() {
      if (host && !host.isBound(CATALOG_ID)) {
        throw new HelpError(
          "The container has no displays yet: call container.load(createRenderer().module).",
        );
      }
      // A child is never kept: inversify would replan it without its own bindings after a rebind above.
      if (host) return changes.length > 0 ? layerOver(host, changes) : host;
      if (!own) {
        own = new Container();
        own.load(renderer.module);
      }
      return own;
    },
  };
  return renderer;
}

/**
 * A renderer with the built-in displays. Given a `container` that has loaded a renderer's `module`,
 * it resolves from that one instead, and its overrides leave the container as it is.
 */
export function createRenderer({ container }: RendererSource = {}): Renderer<Displays> {
  return build([], container);
}

const defaultRenderer: Renderer = createRenderer();

/** Help as a string in the default look: 80 columns, no colour, no final newline. */
export function renderHelp(help: Help, options?: RenderOptions): string {
  return defaultRenderer.render(help, options);
}
