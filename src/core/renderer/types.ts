import type { Container, ContainerModule } from "inversify";
import type { Box, MaybeBox } from "../box/box.ts";
import type { DisplaySettings, Displays, UsageError } from "../displays/contract.ts";
import type { Labels } from "../displays/labels.ts";
import type { Help } from "../model/help.ts";
import type { Page } from "../model/page.ts";
import type { Selection } from "../model/select.ts";
import type { TextOptions, Theme } from "../text/context.ts";
import type { Shadowable } from "./shadowing.ts";

/** The settings by name. Like displays, they are bindings in the container. */
export interface Settings extends DisplaySettings {
  theme: Theme;
  /** Whether to show the `details` of options when a render does not say. */
  long: boolean;
}

/** What a format is given to write. */
export interface Drawing {
  readonly page: Page;
  /** The page's boxes, or the error's. */
  readonly box: Box;
  /** The error, if that is what `box` shows. */
  readonly error?: UsageError | undefined;
  /** Draws another page of the same tree with the same displays. */
  readonly draw: (page: Page) => Box;
  readonly labels: Labels;
  /** The functions that colour each role's text in a terminal, for a format such as SVG that pictures one. */
  readonly theme?: Theme | undefined;
  readonly width?: number | undefined;
  /** Under `renderFiles`, the name and address of each page's file, by the page's `path`. */
  readonly files?:
    | ReadonlyMap<readonly string[], { readonly name: string; readonly href: string }>
    | undefined;
}

/** A way to write boxes out, other than as terminal text. */
export interface Format {
  /** The format's own page layout, applied over the renderer's. */
  readonly style?: Style | undefined;
  readonly write: (drawing: Drawing) => string;
}

/** Which page to render, and how. */
export interface RenderOptions extends Selection, TextOptions {
  readonly format?: Format | undefined;
  /** Draws this error, with the page's usage line, instead of the page. */
  readonly error?: UsageError | undefined;
}

type DataOf<Function> = Function extends (data: infer Data) => unknown ? Data : never;
type ResultOf<Function> = Function extends (data: never) => infer Result ? Result : never;
/** A display's result, in which `false`, `null` or `undefined` may stand for the whole, or for one cell. */
type Maybe<Result> = Result extends readonly Box[]
  ? readonly MaybeBox[] | "" | false | null | undefined
  : Result | false | null | undefined;

/** `Name`, if `define` accepts it. Otherwise a sentence, which the compiler then shows in its error. */
type FreeName<Name extends string, Known> = Name extends Shadowable
  ? Name
  : Name extends keyof Known
    ? `The display ${Name} exists: replace it with override`
    : Name extends keyof Settings
      ? `${Name} is a setting: change it with set`
      : Name;

/** What a display of your own can call on. */
export interface DisplayContext<Known = Displays> {
  /**
   * The page that is being drawn. In the whole-tree view, that is the command whose entry this is.
   *
   * @example
   * renderer.override("note", (note, { base, page }) => page.name !== "drop" && base(note));
   */
  readonly page: Page;
  /** Draws `data` with another display, overrides included. */
  readonly show: <Name extends keyof Known>(name: Name, data: DataOf<Known[Name]>) => ResultOf<Known[Name]>;
  readonly setting: <Name extends keyof Settings>(name: Name) => Settings[Name];
}

/** A replacement for a display. `base` is the display that it replaces. */
export type Override<Name extends keyof Known, Known = Displays> = (
  data: DataOf<Known[Name]>,
  context: DisplayContext<Known> & { readonly base: Known[Name] },
) => Maybe<ResultOf<Known[Name]>>;

/**
 * A set of overrides and settings, for `use`. For its users to see the displays that it defines,
 * name them in `Own`, or let `satisfies Style` infer them.
 *
 * @example
 * export const loud: Style<{ badge: (words: string) => Box }> = (renderer) =>
 *   renderer.define("badge", (words: string) => `[${words.toUpperCase()}]`);
 */
export type Style<Own = unknown> = (renderer: Renderer) => Renderer<Displays & Own>;

/** An immutable set of displays and settings. Its container is made at the first render. */
export interface Renderer<Known = Displays> {
  /** The help as a string, without a final newline. It depends on the arguments alone. */
  render(help: Help, options?: RenderOptions): string;
  /**
   * A new renderer with a style applied. One that is used twice applies once, at the later place.
   *
   * @example
   * createRenderer().use(panels);
   */
  use<Added>(style: (renderer: Renderer) => Renderer<Added>): Renderer<Known & Added>;
  /**
   * A new renderer with one display replaced, wherever it is used.
   *
   * @example
   * createRenderer().override("heading", (words, { base }) => base(words.toUpperCase()));
   */
  override<Name extends keyof Known>(name: Name, display: Override<Name, Known>): Renderer<Known>;
  /** A new renderer with a display of your own, which `show` and `override` then accept. */
  define<Name extends string, Data>(
    name: FreeName<Name, Known>,
    display: (data: Data, context: DisplayContext<Known>) => MaybeBox,
  ): Renderer<Known & Record<Name, (data: Data) => Box>>;
  /** A new renderer with a setting changed. An object is merged into the current one. */
  set<Name extends keyof Settings>(name: Name, value: Partial<Settings[Name]>): Renderer<Known>;
  /** The container that this renderer resolves from. A `rebind` shows in its next render. */
  readonly container: Container;
  /** This renderer's displays and settings, to load into a container of your own. */
  readonly module: ContainerModule;
}

/** Where a renderer's displays come from. */
export interface RendererSource {
  /** A container of your own, which has loaded a renderer's `module`. */
  readonly container?: Container | undefined;
}

/** The part of a renderer's type that is the same whichever displays it has defined. */
export type AnyRenderer = Pick<Renderer, "render" | "container">;

/** Options for the functions that render on your behalf. */
export interface RendererOption {
  /** The default is `createRenderer()`. */
  readonly renderer?: AnyRenderer | undefined;
}
