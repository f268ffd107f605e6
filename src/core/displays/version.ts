/** Whether a version, such as `jar@1.0` or `Oven 1.0`, begins with the program's name. */
export function startsWithName(version: string, name: string): boolean {
  return version.toLowerCase().startsWith(name.toLowerCase()) && /^[@/\s]/.test(version.slice(name.length));
}
