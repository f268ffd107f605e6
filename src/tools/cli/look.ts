import { createRenderer, type Renderer, type Style } from "../../core/index.ts";
import { labelsFor } from "../../looks/locales/index.ts";
import { markdownText } from "../../looks/markdown-text/index.ts";
import { classic, compact, grouped, manual, panels, themes, tree } from "../../looks/styles/index.ts";

const BUILT_IN_STYLES = { classic, compact, tree, grouped, manual, panels } satisfies Record<string, Style>;

export const STYLE_NAMES = [
  "default",
  ...(Object.keys(BUILT_IN_STYLES) as (keyof typeof BUILT_IN_STYLES)[]),
] as const;
export const THEMES = { default: {}, ...themes };

/** The command's flags that choose a look. */
export interface LookFlags {
  readonly style: (typeof STYLE_NAMES)[number];
  readonly theme?: keyof typeof THEMES;
  /** `--renderer`: a file or package that exports a renderer or a style. */
  readonly module: string | undefined;
  /** `--no-renderer`: the program's own renderer is ignored. */
  readonly noRenderer: boolean;
  /** `--markdown`: descriptions are read as Markdown. */
  readonly markdown: boolean;
  readonly locale: string | undefined;
}

/**
 * The renderer to draw with: the look of the program or of `--renderer`, combined with the command's flags. If
 * `authorsLook` is a style, it is applied after `--style`. If it is a renderer, `--style` is applied after it.
 */
export function composeRenderer(
  authorsLook: Renderer | Style | undefined,
  { style, theme = "default", markdown, locale }: LookFlags,
): Renderer {
  if (typeof authorsLook === "object" && style === "default" && theme === "default" && !markdown && !locale)
    return authorsLook;
  // The new renderer builds on the author's container, and not on their renderer, to keep what they rebound in that
  // container.
  let renderer = createRenderer(typeof authorsLook === "object" ? { container: authorsLook.container } : {});
  if (style !== "default") renderer = renderer.use(BUILT_IN_STYLES[style]);
  if (typeof authorsLook === "function") renderer = renderer.use(authorsLook);
  if (locale) renderer = renderer.set("labels", labelsFor(locale));
  if (markdown) renderer = renderer.use(markdownText);
  return theme === "default" ? renderer : renderer.set("theme", THEMES[theme]);
}
