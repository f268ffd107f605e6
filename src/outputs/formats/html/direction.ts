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

/**
 * Whether a language such as "he" or "ar_EG" is written from right to left. A tag that is not valid is taken
 * for left to right.
 */
export function isRightToLeft(lang: string): boolean {
  try {
    return RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(lang.replaceAll("_", "-")).maximize().script);
  } catch {
    return false;
  }
}

/**
 * Adds `dir` attributes to the HTML that this format wrote. The article or navigation runs from right to
 * left, while code and flags stay left to right, or `--out` would read `out--`. Patterns suffice: text is
 * escaped, so every `<` begins a tag.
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
