import { type Declaration, declare, ParseFailure } from "./declaration.ts";

/** Ends the program with an error. `show` adds the usage line or the whole help to the message. */
export function fail(
  message: string,
  { show }: { readonly show?: "usage" | "help" } = {},
): Declaration<never> {
  return declare({
    options: [],
    trials: () => [],
    read() {
      throw new ParseFailure(
        { message, showUsage: show === "usage" },
        { isFinal: true, showsHelp: show === "help" },
      );
    },
  });
}
