/**
 * Built-in names that a released program may have given to a display of its own. `define` still takes
 * them: the display is bound under another name, which the changes after it use.
 */
const SHADOWABLE = [
  "placeholder",
  "prose",
  "order",
  "value-separator",
  "usage-line",
  "usage-options",
  "usage-command",
  "command-help",
  "note-list",
] as const;

export type Shadowable = (typeof SHADOWABLE)[number];

export const isShadowable = (name: string): boolean => SHADOWABLE.includes(name as Shadowable);

export const shadowName = (name: string): string => `own:${name}`;

/** The shadowing names among those of some changes. */
export function shadowsIn(changes: readonly { readonly name: string }[]): string[] {
  return changes.map(({ name }) => name).filter((name) => name.startsWith(shadowName("")));
}

export function boundName(name: string, shadows: readonly string[]): string {
  return shadows.includes(shadowName(name)) ? shadowName(name) : name;
}
