const ESCAPE = /\\(?:\[u(\w+)\]|(:|\*\(Br)|.)/g;

/**
 * The lines of a second NAME section, which formatters skip and only whatis reads. whatis reads a page's
 * source, and knows neither a translated heading nor escapes such as `\[u00E9]`, which groff needs. So if
 * NAME has either, it is repeated in plain UTF-8; otherwise there are no lines. `heading` and `line` are the
 * first two lines of the page's body.
 */
export function whatisSection(
  heading: string = "",
  line: string = "",
): { beforeHeader: string[]; afterHeader: string[] } {
  const plain = line.replace(ESCAPE, (found, code?: string, breakPoint?: string) => {
    if (code) return String.fromCodePoint(Number.parseInt(code, 16));
    return breakPoint ? "" : found;
  });
  const isName = heading.startsWith(".SH ") && line.includes(" \\- ") && !line.startsWith(".");
  if (!isName || (plain === line && heading === '.SH "NAME"')) return { beforeHeader: [], afterHeader: [] };
  return {
    beforeHeader: ['.\\" -*- coding: UTF-8 -*-'],
    // Warnings are turned off meanwhile, since groff warns of bytes beyond ASCII even in lines that it skips.
    afterHeader: [
      ".nr Wn \\n[.warn]",
      ".warn 0",
      ".if 0 \\{\\",
      ".SH NAME",
      plain,
      ".SH END",
      ".\\}",
      ".warn \\n(Wn",
    ],
  };
}
