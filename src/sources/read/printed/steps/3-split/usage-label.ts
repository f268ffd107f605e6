import type { Line } from "../../syntax/line.ts";
import { firstRead, type Reader } from "../../syntax/rule.ts";

const labelled = (name: string, pattern: RegExp): Reader<Line, string> => ({
  name,
  read: ({ text }) => pattern.exec(text)?.[0],
});

export const USAGE_LABELS: readonly Reader<Line, string>[] = [
  labelled("labelled Usage", /^ *(?:[\w-]+: (?=usage: ))?\{?(?:usages?|synopsis)\}?(?: {0,2}: *|$)/i),
  labelled("labelled Syntax", /^ *syntax(?:: +(?=\S+ [[<]|[a-z][\w-]*$)|(?<=^syntax):?$)/i),
  // With no colon and in small letters, "Usage" may begin a sentence.
  labelled("labelled USAGE with no colon", /^ *USAGE (?![A-Z]+:?$) *(?=\S)/),
  labelled("Go's Usage of", /^ *usage of \S+:$/i),
];

/** The start of a line that announces usage lines, with the spaces around it. */
export const usageLabelOf = (line: Line): string | undefined => firstRead(USAGE_LABELS, line);
