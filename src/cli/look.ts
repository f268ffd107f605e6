import { createRenderer, type Renderer, type Style } from "../index.ts";
import { labelsFor } from "../locales/index.ts";
import { markdownText } from "../markdown-text/index.ts";
import { Failure } from "../read/failure.ts";
import { classic, compact, grouped, manual, panels, themes, tree } from "../styles/index.ts";
import { importValues } from "./import-values.ts";

export const STYLES = {
  default: (renderer: Renderer): Renderer => renderer,
  classic,
  compact,
  tree,
  grouped,
  manual,
  panels,
} satisfies Record<string, Style>;
export const THEMES = { default: {}, ...themes };

/** The options that choose a renderer. */
export interface Look {
  readonly style: keyof typeof STYLES;
  readonly theme?: keyof typeof THEMES;
  readonly module: string | undefined;
  readonly markdown: boolean;
  readonly locale: string | undefined;
}

const isRenderer = (value: unknown): value is Renderer =>
  typeof (value as Renderer | undefined)?.override === "function";

/** A module that exports a style goes on top of `--style`. One that exports a renderer goes under it. */
export async function loadRenderer({
  style,
  theme = "default",
  module,
  markdown,
  locale,
}: Look): Promise<Renderer> {
  let renderer = createRenderer().use(STYLES[style]);
  if (module !== undefined) {
    const values = await importValues(module);
    const own = values.find(isRenderer) ?? values.find((value) => typeof value === "function");
    if (!own) throw new Failure(`${module}: it exports neither a renderer nor a style`);
    if (isRenderer(own)) renderer = style === "default" ? own : own.use(STYLES[style]);
    else renderer = renderer.use(own as Style);
  }
  if (locale) renderer = renderer.set("labels", labelsFor(locale));
  if (markdown) renderer = renderer.use(markdownText);
  return theme === "default" ? renderer : renderer.set("theme", THEMES[theme]);
}
