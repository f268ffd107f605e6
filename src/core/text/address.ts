// Chinese and Japanese put no space after an address, so their characters count as part of one only straight
// after `/`, `=`, `#` or `_`, as in `https://a.example/wiki/日本`.
const WEB_ADDRESS =
  /\b(?:[a-z][a-z\d+]{1,15}:\/\/|www\.)[!-~\u00a1-\u1fff]+(?:(?<=[/=#_])[^\s\u3000-\u303f\uff00-\uffef]+)?/gi;

/** A stretch of a text, from the offset `start` up to, but not including, `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The web addresses in a text. Each range includes any punctuation straight after the address, such as a full stop. */
export function findAddresses(text: string): Range[] {
  if (!text.includes("://") && !text.includes("www.")) return [];
  return Array.from(text.matchAll(WEB_ADDRESS), ({ index, 0: { length } }) => ({
    start: index,
    end: index + length,
  }));
}

/** Drops the sentence's own punctuation from an address: `https://a.example/x_(y)).` gives `https://a.example/x_(y)`. */
function trimAddress(found: string): string {
  const [address = ""] = found.split(/[<>"`]|\]\(/, 1);
  let unmatched = address.split(")").length - address.split("(").length;
  let end = address.length;
  while (/[.,;:!?'*\]}]/.test(address[end - 1] ?? "") || (address[end - 1] === ")" && unmatched-- > 0)) {
    end--;
  }
  return address.slice(0, end);
}

/** An address that is safe to link to, in ASCII. Scripts, data and local files are refused. */
export function safeHref(address: string): string | undefined {
  const isRelative = /^[^:]*(?:[/?#]|$)/.test(address);
  if (!isRelative && !/^(?:https?|ftp|mailto):/i.test(address)) return undefined;
  return address.replace(/[^!#-;=?-[\]_a-z~]+/g, (text) =>
    Array.from(new TextEncoder().encode(text), (byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""),
  );
}

/** Cuts a text into parts, of which those that are web addresses have an `href`. */
export function splitAtAddresses(text: string): { text: string; href?: string | undefined }[] {
  const parts: { text: string; href?: string | undefined }[] = [];
  let done = 0;
  for (const { start, end } of findAddresses(text)) {
    const address = trimAddress(text.slice(start, end));
    const href = safeHref(/^www\./i.test(address) ? `https://${address}` : address);
    if (!href || !/^\w+:\/\/\w/.test(href)) continue;
    parts.push({ text: text.slice(done, start) }, { text: address, href });
    done = start + address.length;
  }
  return [...parts, { text: text.slice(done) }].filter((part) => part.text);
}
