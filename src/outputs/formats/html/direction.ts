const RIGHT_TO_LEFT_SCRIPTS: ReadonlySet<unknown> = new Set([
  "Adlm",
  "Arab",
  "Hebr",
  "Mand",
  "Nkoo",
  "Rohg",
  "Syrc",
  "Thaa",
]);
const FLAG = /(?<![\p{L}\p{N}-])--?[a-z\d][\w-]*/giu;

export function isRightToLeft(lang: string): boolean {
  try {
    return (
      lang !== "en" && RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(lang.replaceAll("_", "-")).maximize().script)
    );
  } catch {
    return false;
  }
}

/**
 * Turns our own markup around, and keeps what is typed from left to right, or `--out` would read `out--`.
 * Every `<` in it begins a tag, since text is escaped.
 */
export function rightToLeft(html: string): string {
  return html
    .replace(
      /<code\b.*?<\/code>|<[^>]*>|([^<]+)/gs,
      (found, text?: string) => text?.replace(FLAG, '<bdi dir="ltr">$&</bdi>') ?? found,
    )
    .replace(/<(?:code|pre)\b/g, '$& dir="ltr"')
    .replace(/<span class="note"/g, '$& dir="auto"')
    .replace(/^<(?:article|nav)\b/, '$& dir="rtl"');
}
