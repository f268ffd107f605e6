/** The versions that each adapter is tested with, by the parser's package. */
const SUPPORTED = {
  commander: { entry: "commander", range: "commander 7 to 15", from: 7, to: 15 },
  yargs: { entry: "yargs", range: "yargs 17 and 18", from: 17, to: 18 },
  cac: { entry: "cac", range: "cac 6 and 7", from: 6, to: 7 },
  citty: { entry: "citty", range: "citty 0.1 and 0.2", from: 0, to: 0 },
  "@oclif/core": { entry: "oclif", range: "oclif 4 and 5", from: 4, to: 5 },
} as const;

export type ParserName = keyof typeof SUPPORTED;

export const isParserName = (name: unknown): name is ParserName => Object.hasOwn(SUPPORTED, String(name));

export function isSupported(name: ParserName, version: string): boolean {
  const major = Number.parseInt(version, 10);
  return major >= SUPPORTED[name].from && major <= SUPPORTED[name].to;
}

/** One sentence, which names the version only if it is known. */
export function unsupported(name: ParserName, version?: string): TypeError {
  const { entry, range } = SUPPORTED[name];
  const found = version ? `this program uses ${name} ${version}` : "this is not a program from any of those";
  return new TypeError(`helpwright/${entry} supports ${range}, and ${found}.`);
}
