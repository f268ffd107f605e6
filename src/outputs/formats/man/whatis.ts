const ESCAPE = /\\(?:\[u(\w+)\]|(:|\*\(Br)|.)/g;

/**
 * whatis reads the source and not the page. It knows neither break points nor the escapes for other
 * alphabets, while groff alone cannot read UTF-8. So where they differ, whatis gets a NAME section
 * of its own, which formatters skip. `heading` and `line` are the first two lines of the body.
 */
export function whatisSection(
  heading: string = "",
  line: string = "",
): { before: string[]; after: string[] } {
  const plain = line.replace(ESCAPE, (found, code?: string, breakPoint?: string) => {
    if (code) return String.fromCodePoint(Number.parseInt(code, 16));
    return breakPoint ? "" : found;
  });
  const isName = heading.startsWith(".SH ") && line.includes(" \\- ") && !line.startsWith(".");
  if (!isName || (plain === line && heading === '.SH "NAME"')) return { before: [], after: [] };
  return {
    before: ['.\\" -*- coding: UTF-8 -*-'],
    // groff warns of bytes beyond ASCII even in lines that it skips.
    after: [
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
