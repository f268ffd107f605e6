// The error for a parser of a version that its adapter cannot read. Each adapter states its own versions.

/** The versions of a parser that an adapter is tested with. */
export interface SupportedVersions {
  /** The parser's package, such as `@oclif/core`. */
  readonly packageName: string;
  /** The adapter's entry point: `oclif`, for `helpwright/oclif`. */
  readonly entry: string;
  /** The versions in words, for the error: `oclif 4 and 5`. */
  readonly range: string;
  readonly firstMajor: number;
  readonly lastMajor: number;
}

const byPackageName = new Map<string, SupportedVersions>();

/**
 * States the versions that an adapter supports, and returns them. Code that has imported the adapter
 * can then give `isSupported` and `unsupported` the name of the parser's package in their place.
 */
export function supports(versions: SupportedVersions): SupportedVersions {
  byPackageName.set(versions.packageName, versions);
  return versions;
}

function versionsOf(parser: SupportedVersions | string): SupportedVersions {
  return typeof parser === "string" ? (byPackageName.get(parser) as SupportedVersions) : parser;
}

/** Whether the major number of a version such as `4.2.1` is in the supported range. */
export function isSupported(parser: SupportedVersions | string, version: string): boolean {
  const { firstMajor, lastMajor } = versionsOf(parser);
  const major = Number.parseInt(version, 10);
  return major >= firstMajor && major <= lastMajor;
}

/** The error to throw for a program that an adapter cannot read. Give the parser's `version` if it is known. */
export function unsupported(parser: SupportedVersions | string, version?: string): TypeError {
  const { packageName, entry, range } = versionsOf(parser);
  const found = version
    ? `this program uses ${packageName} ${version}`
    : "this is not a program from any of those";
  return new TypeError(`helpwright/${entry} supports ${range}, and ${found}.`);
}
