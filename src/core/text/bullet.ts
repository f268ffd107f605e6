const BULLET = /(?:[-*+•◦‣–]|\d{1,3}[.)]) +/y;

/** The width of the bullet or item number at an offset, with the spaces after it; else 0. */
export function markerWidth(text: string, offset: number): number {
  BULLET.lastIndex = offset;
  return BULLET.test(text) ? BULLET.lastIndex - offset : 0;
}

export const indentOf = (line: string): number => line.search(/[^ ]|$/);
