import { valueSeparator } from "../../../../core/internal.ts";
import { flagIn } from "./flag-words.ts";
import { firstRead, type Reader } from "./rule.ts";
import { UNNAMED } from "./value-words.ts";

/** One way to type an option, such as the `--out=FILE` of `-o, --out=FILE`. */
export interface Spelling {
  readonly flag: string;
  /** What stands between the flag and its value. */
  readonly separator: " " | "=" | "";
  /** The words for its value, with their brackets. */
  readonly values: readonly string[];
  /** A bracket opens right after the flag, as in `--color[=WHEN]` and `-j[N]`. */
  readonly isOptional: boolean;
}

export const bareSpelling = (flag: string): Spelling => ({
  flag,
  separator: " ",
  values: [],
  isOptional: false,
});

/** A word that begins with a flag, and what follows the flag in it. */
export interface FlagWord {
  readonly flag: string;
  readonly rest: string;
}

function withValue(flag: string, separator: Spelling["separator"], value: string): Spelling {
  return { flag, separator, values: [value || UNNAMED], isOptional: false };
}

/** A word that fits no rule, such as `-Eex[:in]`, says more than a flag and a metavar can. All of it is kept as the flag. */
export const SPELLINGS: readonly Reader<FlagWord, Spelling>[] = [
  {
    name: "a value after an equals sign",
    read: ({ flag, rest }) => (rest.startsWith("=") ? withValue(flag, "=", rest.slice(1)) : undefined),
  },
  {
    name: "an optional value after an equals sign or a space",
    read: ({ flag, rest }) => {
      const canShowIt =
        rest.startsWith("[ ") || (rest.startsWith("[=") && valueSeparator(flag, { attached: true }) === "=");
      if (!canShowIt) return undefined;
      return { ...withValue(flag, rest.startsWith("[=") ? "=" : " ", `[${rest.slice(2)}`), isOptional: true };
    },
  },
  {
    name: "a value after a colon or a comma",
    read: ({ flag, rest }) =>
      /^[:,][<[{]/.test(rest) ? withValue(flag + rest.charAt(0), "", rest.slice(1)) : undefined,
  },
  {
    name: "a value that touches a short flag",
    read: ({ flag, rest }) =>
      /^(?:[<{#\w]|\[[\w<#])/.test(rest) &&
      !rest.startsWith(`[${flag.slice(1)}]`) &&
      valueSeparator(flag, { attached: true }) === ""
        ? { ...withValue(flag, "", rest), isOptional: rest.startsWith("[") }
        : undefined,
  },
];

export function readSpelling(word: string): Spelling {
  const flag = flagIn(word);
  return firstRead(SPELLINGS, { flag, rest: word.slice(flag.length) }) ?? bareSpelling(word);
}

/** `--check=quiet, --check=silent` spells out the values, and `--check, --check=quiet` makes one optional. */
export function withFurtherChoice(earlier: Spelling, { flag, values: [choice] }: Spelling): Spelling {
  const [known] = earlier.values;
  const isOptional = earlier.isOptional || known === undefined;
  const choices = [known && isOptional ? known.slice(1, -1) : known, choice].filter(Boolean).join("|");
  return { flag, separator: "=", values: [isOptional ? `[${choices}]` : choices], isOptional };
}
