import { createRenderer, type Renderer, type Style } from "../../core/index.ts";
import { labelsFor } from "../../looks/locales/index.ts";
import { markdownText } from "../../looks/markdown-text/index.ts";
import { classic, compact, grouped, manual, panels, themes, tree } from "../../looks/styles/index.ts";

const BUILT_IN = { classic, compact, tree, grouped, manual, panels } satisfies Record<string, Style>;

export const STYLES = ["default", ...(Object.keys(BUILT_IN) as (keyof typeof BUILT_IN)[])] as const;
export const THEMES = { default: {}, ...themes };

/** The options that choose a renderer. */
export interface Look {
  readonly style: (typeof STYLES)[number];
  readonly theme?: keyof typeof THEMES;
  readonly module: string | undefined;
  /** The program's own renderer is not wanted. */
  readonly isDefault: boolean;
  readonly markdown: boolean;
  readonly locale: string | undefined;
}

/** `own` is the program's or the module's. A style goes on top of `--style`, and a renderer under it. */
export function composeRenderer(
  own: Renderer | Style | undefined,
  { style, theme = "default", markdown, locale }: Look,
): Renderer {
  if (typeof own === "object" && style === "default" && theme === "default" && !markdown && !locale)
    return own;
  // Changes go over the container, and not the renderer, so that what was rebound in it stays.
  let renderer = createRenderer(typeof own === "object" ? { container: own.container } : {});
  if (style !== "default") renderer = renderer.use(BUILT_IN[style]);
  if (typeof own === "function") renderer = renderer.use(own);
  if (locale) renderer = renderer.set("labels", labelsFor(locale));
  if (markdown) renderer = renderer.use(markdownText);
  return theme === "default" ? renderer : renderer.set("theme", THEMES[theme]);
}
