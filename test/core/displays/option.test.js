import { renderHelp } from "helpwright";
import { expect, test } from "vitest";

const row = (option) =>
  renderHelp({ options: [option] }, { width: Infinity })
    .split("\n")
    .at(-1)
    .trim();

test.each([
  [{ flags: ["-n"], metavar: "N", default: 0 }, "-n <N>   [default: 0]"],
  [{ flags: ["-s"], metavar: "S", default: "" }, '-s <S>   [default: ""]'],
  [{ flags: ["-s"], metavar: "S", default: "\n" }, '-s <S>   [default: "\\n"]'],
  [{ flags: ["-b"], metavar: "B", default: false }, "-b <B>   [default: false]"],
  [{ flags: ["-q"], default: false }, "-q"],
  [{ flags: ["-o"], metavar: "O", default: { a: 1n } }, '-o <O>   [default: {"a":"1"}]'],
  [{ flags: ["-j"], metavar: "N", default: 8, defaultText: "all cores" }, "-j <N>   [default: all cores]"],
  [{ flags: ["-p"], env: "PATH" }, "-p   [env: PATH]"],
  [{ flags: ["-m"], metavar: "M", choices: ["a b", 1] }, '-m <M>   [choices: "a b", 1]'],
  [{ flags: ["if"], metavar: "FILE" }, "if=<FILE>"],
  [{ flags: ["--key="], metavar: "K" }, "--key=<K>"],
  [{ flags: ["-c"], metavar: "C", optionalValue: true, preset: 1 }, "-c [<C>]   [preset: 1]"],
  [{ flags: ["+x", "-###"], metavar: "<already>" }, "+x, -### <already>"],
  [{ flags: ["-m"], description: "$(b,not markup)" }, "-m   $(b,not markup)"],
  [
    { flags: ["-m"], metavar: "a)b", description: { markup: "$(i,$(argName) (so)) \\$(b,x) $(what)" } },
    "-m <a)b>   a)b (so) $(b,x) $(what)",
  ],
])("the row of %o", (option, expected) => {
  expect(row(option)).toBe(expected);
});
