const BULLET = /(?:[-*+•◦‣–]|\d{1,3}[.)]) +/y;

/** The width of a list marker at `offset`, with the spaces after it: 2 for "- a", 4 for "10. a", and 0 if there is none. */
export function markerWidth(text: string, offset: number): number {
  BULLET.lastIndex = offset;
  return BULLET.test(text) ? BULLET.lastIndex - offset : 0;
}

export const indentOf = (line: string): number => line.search(/[^ ]|$/);
