// Typesets Markdown and man pages for the preview, as their readers would see them.
import { spawnSync } from "node:child_process";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import type { Screen } from "./protocol.ts";
import { textScreen } from "./screen.ts";

const MARKDOWN_STYLE = `:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif } body { margin: 1.5rem }
code { font: 0.875em ui-monospace, monospace } pre { overflow: auto; padding: 0.75rem; background: #8882; border-radius: 6px }
table { border-collapse: collapse } td, th { border: 1px solid #8886; padding: 0.25rem 0.75rem }`;

/**
 * A web page that shows some Markdown. Raw HTML in the Markdown is kept, as a site would keep it. That is safe
 * because the page is shown in a frame that runs no script.
 */
export function markdownPage(text: string): string {
  const body = micromark(text, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Markdown</title><style>${MARKDOWN_STYLE}</style><main>${body}</main></html>`;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a formatter strikes a letter over a line, or over itself for bold
const [UNDERLINED, BOLD, STRUCK] = [/(?:_\x08[^_](?:\x08.)?)+/gu, /(?:.\x08.)+/gu, /.\x08/gu];

const withEscapeCode =
  (code: number) =>
  (run: string): string =>
    `\x1b[${code}m${run.replace(STRUCK, "")}\x1b[0m`;
/**
 * mandoc and groff print bold as a letter, a backspace and the letter again, and underline likewise with `_`.
 * This gives escape codes in their place.
 */
const withoutOverstrikes = (text: string): string =>
  text.replace(UNDERLINED, withEscapeCode(4)).replace(BOLD, withEscapeCode(1));

/** A man page as mandoc or groff sets it, or its source with a notice if neither is installed. */
export function manScreen(roff: string, width: number): Screen {
  const formatters = [
    ["mandoc", "-Tutf8", `-Owidth=${width}`],
    ["groff", "-man", "-t", "-Kutf8", "-Tutf8", "-P-c", `-rLL=${width}n`],
  ];
  for (const [command = "", ...args] of formatters) {
    const { stdout } = spawnSync(command, args, { input: `${roff}\n`, encoding: "utf8", maxBuffer: 2 ** 28 });
    if (stdout) return textScreen(withoutOverstrikes(stdout.trimEnd()));
  }
  return {
    ...textScreen(roff),
    notice: "This is the page's source. Install mandoc or groff to see it formatted.",
  };
}
