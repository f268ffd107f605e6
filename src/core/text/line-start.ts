const BULLET = /(?:[-*+•◦‣–]|\d{1,3}[.)]) +/y;

/** The width of a list marker at `offset`, with the spaces after it: 2 for "- a", 4 for "10. a", and 0 if there is none. */
export function markerWidth(text: string, offset: number): number {
  BULLET.lastIndex = offset;
  return BULLET.test(text) ? BULLET.lastIndex - offset : 0;
}

export const indentOf = (line: string): number => line.search(/[^ ]|$/);

const FENCE = /^ *(```|~~~)[\w+-]*$/;

/** If the line at `first` opens code as Markdown does, with "```json", the index after the line that closes it. */
export function endOfFence(lineAt: (index: number) => string | undefined, first: number): number | undefined {
  const fence = FENCE.exec(lineAt(first) ?? "")?.[1];
  if (!fence) return undefined;
  let last = first + 1;
  while (lineAt(last) !== undefined && !FENCE.test(lineAt(last) ?? "")) last++;
  return lineAt(last)?.trim() === fence ? last + 1 : undefined;
}
