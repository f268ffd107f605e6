import { createRenderer } from "helpwright";
import * as locales from "helpwright/locales";
import { withHelp } from "helpwright/yargs";
import { describe, expect, test } from "vitest";
import yargs from "yargs";
import { englishLabels } from "../../../src/core/displays/labels.ts";
import { cli } from "../../support/cli.js";
import { ferry, script } from "../../support/index.js";
import { formats, looks, styles, wordsOf } from "../../support/looks.js";
import { isWindows, skipUnless } from "../../support/system.js";

const { labelsFor, ...sets } = locales;
const { de, ja, ptBR, zhCN, zhTW } = sets;
const blanksOf = (labels) =>
  Object.fromEntries(
    Object.entries(labels).map(([name, text]) => [name, (text.match(/\{\w+\}/g) ?? []).sort()]),
  );

/** The same program with no letter in its own text, so that every letter on a page is ours. */
const wordless = JSON.parse(JSON.stringify(ferry), (_, value) =>
  typeof value === "string" ? value.replace(/[a-z]/gi, (letter) => letter.charCodeAt(0) % 10) : value,
);
const ERROR = {
  message: { label: "unknownOption", values: { option: "-1" } },
  suggestions: ["1", "2"],
  helpFlag: "-?",
};
const VIEWS = [{ all: true }, { path: [wordless.commands[0].name] }, { error: ERROR }];

test("there are twelve", () => {
  expect(Object.keys(sets)).toHaveLength(12);
});

describe.each(Object.entries(sets))("%s", (_, labels) => {
  test("has every label, with the same blanks, and no sentence left in English", () => {
    expect(blanksOf(labels)).toEqual(blanksOf(englishLabels));
    expect(
      Object.keys(labels).filter(
        (name) => labels[name] === englishLabels[name] && labels[name].includes(" "),
      ),
    ).toEqual([]);
  });

  test("leaves no English in any style or format", async () => {
    // Escapes in a man page cut words at their accents, so a word is a run of ASCII letters.
    const asciiWords = (text) => (text.match(/[a-z]+/gi) ?? []).map((word) => word.toUpperCase());
    const translated = Object.values(labels)
      .join(" ")
      .replace(/\{\w+\}/g, " ");
    const own = new Set(asciiWords(`${translated} ${translated.toUpperCase()}`));
    for (const [style, format] of looks) {
      const renderer = createRenderer().use(styles[style]).set("labels", labels);
      for (const view of VIEWS) {
        const output = await renderer.render(wordless, { ...view, format: formats[format], width: 200 });
        const words = asciiWords(
          wordsOf(
            format,
            output.replace(/^\.if 0[^}]*|^\.[a-z].*|\\\[u\w+\]|\\\(..|\\\*\(Br|^\.\\".*/gm, " "),
            " ",
          ),
        );
        expect(
          words.filter((word) => !own.has(word)),
          `${style} ${format}`,
        ).toEqual([]);
        // With a field too few, the formatter would fill in an English title.
        if (format === "man") expect(output).toMatch(/^\.TH ".*" "1" \S+ ".*" ".+"$/m);
      }
    }
  });
});

test.each([
  [{ LC_ALL: "de_AT.UTF-8", LC_MESSAGES: "ja_JP", LANG: "fr_FR" }, de],
  [{ LC_ALL: "", LC_MESSAGES: "ja_JP.eucJP", LANG: "fr_FR" }, ja],
  [{ LANG: "pt_PT@euro" }, ptBR],
  [{ LC_ALL: "C", LANG: "de_DE" }, {}],
  [{}, {}],
  [{ LANGUAGE: "en_US:en", LANG: "de_DE.UTF-8" }, {}],
  [{ LANGUAGE: "en:de", LANG: "de_DE.UTF-8" }, {}],
  [{ LANGUAGE: "nl::ja:de", LC_ALL: "fr_FR" }, ja],
  [{ LANGUAGE: "nl", LANG: "de_DE" }, {}],
  [{ LANGUAGE: "", LANG: "de_DE" }, de],
  [{ LANGUAGE: "de" }, de],
  [{ LANGUAGE: "de", LC_ALL: "C" }, {}],
  [{ LANGUAGE: "de", LANG: "C.UTF-8" }, {}],
  ["zh_HK.UTF-8", zhTW],
  ["zh-Hans-HK", zhCN],
  ["constructor", {}],
])("%j picks its labels", (source, labels) => {
  expect(labelsFor(source)).toEqual(labels);
});

test.runIf(skipUnless(!isWindows, "no variable can set the locale of Windows"))(
  "where no variable names a language, as on Windows, the system's locale does",
  () => {
    // Node asks the system as it starts, so the variable can be taken away afterwards.
    const code = `import { labelsFor } from "helpwright/locales"; Intl.DateTimeFormat(); delete process.env.LANG;
    console.log([labelsFor(), labelsFor(process.env), labelsFor({})].map(({ usage }) => usage).join());`;
    expect(script(code, [], { env: { LANG: "ja_JP.UTF-8" } }).stdout).toBe(`${ja.usage},${ja.usage},\n`);
  },
);

test("the command takes --locale, and is English without it", async () => {
  const render = (...args) =>
    cli(["render", "fixtures/notes.json", ...args], { env: { LANG: "de_DE.UTF-8" } });
  expect((await render()).stdout).toContain("Usage:");
  expect((await render("--locale", "pt_BR", "-f", "html")).stdout).toMatch(/<html lang="pt-BR">.*Opções/s);
  expect(await render("--locale", "xx")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("expected a locale"),
  });
});

test("the yargs adapter follows yargs' locale, unless the renderer is translated", async () => {
  const helpWith = (options) =>
    withHelp(
      yargs(["a"])
        .scriptName("t")
        .locale("de")
        .version(false)
        .command("a", "A", { x: { choices: [1], demandOption: true } }),
      options,
    ).getHelp();
  expect(await helpWith()).toBe(
    "t a - A\n\n  t a [Optionen] -x <value>\n\nOptionen:\n  -x <value>   [erforderlich] [Möglichkeiten: 1]\n  --help       Hilfe anzeigen",
  );
  expect(await helpWith({ renderer: createRenderer().set("labels", de) })).toMatch(
    /Aufruf: .*Auswahl.*Globale Optionen/s,
  );
});
