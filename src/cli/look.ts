import type { Renderer, Style } from "../index.ts";
import * as library from "../index.ts";
import { labelsFor } from "../locales/index.ts";
import * as markdownText from "../markdown-text/index.ts";
import * as styles from "../styles/index.ts";

export const STYLES = ["default", "classic", "compact", "tree", "grouped", "manual", "panels"] as const;
export const THEMES = { default: {}, ...styles.themes };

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

/** A program's or a module's look. */
export interface GivenLook {
  readonly own?: Renderer | Style | undefined;
  readonly load?: ((entry: string) => unknown) | undefined;
}

/** An entry point of ours, from the process that the look is in. */
export const beside = <Module>({ load }: GivenLook, entry: string, here: Module): Module =>
  (load?.(entry) as Module | undefined) ?? here;

/** A style goes on top of `--style`, and a renderer under it. */
export function composeRenderer(
  from: GivenLook,
  { style, theme = "default", markdown, locale }: Look,
): Renderer {
  const { own } = from;
  if (typeof own === "object" && style === "default" && theme === "default" && !markdown && !locale)
    return own;
  const looks = beside(from, "styles", styles);
  // Changes go over the container, and not the renderer, so that what was rebound in it stays.
  let renderer = beside(from, "index", library).createRenderer(
    typeof own === "object" ? { container: own.container } : {},
  );
  if (style !== "default") renderer = renderer.use(looks[style]);
  if (typeof own === "function") renderer = renderer.use(own);
  if (locale) renderer = renderer.set("labels", labelsFor(locale));
  if (markdown) renderer = renderer.use(beside(from, "markdown", markdownText).markdownText);
  return theme === "default" ? renderer : renderer.set("theme", looks.themes[theme]);
}
