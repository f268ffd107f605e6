import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { renderHelp } from "helpwright";
import { describe, expect, test } from "vitest";
import { builtFile } from "../../support/built-file.js";
import { cli } from "../../support/cli.js";
import { ferry, notes, scratch } from "../../support/index.js";
import { FERRY, failed, printed } from "./results.js";

describe("input", () => {
  const text = JSON.stringify({ ...notes, summary: "Café 日本" }, null, 2);
  const utf16 = (source) => Buffer.from(source, "utf16le");
  const renderFile = (content, name = "h.json") =>
    cli(["render", name], { cwd: scratch({ [name]: content }) });

  test.each([
    ["a byte-order mark", `\uFEFF${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["UTF-16 LE", utf16(`\uFEFF${text}`)],
    ["UTF-16 BE", utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 without a mark", utf16(text)],
    ["$schema", text.replace("{", '{ "$schema": "help.schema.json",')],
  ])("%s gives the same page", async (_, content) => {
    expect(await renderFile(content)).toMatchObject(printed(renderHelp(JSON.parse(text))));
  });

  test.each([
    [Buffer.from('{\n"name": "caf\xe9"}', "latin1"), "h.json:2: not valid UTF-8. Save the file as UTF-8."],
    [Buffer.from("\xff\xfe\0\0{\0\0\0", "latin1"), "h.json: not UTF-8 or UTF-16 text. Save it as UTF-8."],
    ["", "h.json: it is empty"],
    ['{\n  "name": "a"\n  "summary": "b" }', 'h.json:3:3: not valid JSON: comma expected at "summary"'],
    ['{ "name": "a", }', 'h.json:1:16: not valid JSON: a comma before "}" is not allowed'],
    ["// note\n{}", "h.json:1:1: not valid JSON: comments are not allowed"],
    ['{ "name": ', "h.json:1:11: not valid JSON: it ends too soon"],
    ['{ "name": "a", "name": "b" }', 'h.json:1:16: the field "name" is given twice'],
    ["[]", "h.json:1:1: expected an object, got a list"],
    ["null", "h.json:1:1: expected an object, got null"],
    [
      '{ "commands": [{ "options": [{ "flags": "-x" }] }] }',
      'h.json:1:32: commands[0].options[0].flags: expected a list, got "-x"',
    ],
    ['{ "summary": 1 }', "h.json:1:3: summary: expected a string or an object, got 1"],
    ['{ "summary": { "markup": 1 } }', "h.json:1:16: summary.markup: expected a string, got 1"],
    [
      '{ "options": [{ "descripton": "" }] }',
      'h.json:1:17: options[0].descripton: unknown field. Did you mean "description"?',
    ],
    [
      '{ "examples": [{ "comand": "" }] }',
      'h.json:1:18: examples[0].comand: unknown field. Did you mean "command"?',
    ],
    [
      '{ "sections": [{ "title": "", "blocks": [{ "lable": "" }] }] }',
      'h.json:1:44: sections[0].blocks[0].lable: unknown field. Did you mean "label"?',
    ],
    ['{ "examples": [{}] }', "h.json:1:16: examples[0].command: this field is missing"],
    [
      `${'{"commands":['.repeat(66)}${"]}".repeat(66)}`,
      "h.json:1:14: commands[0]: nested over 64 deep, or in a cycle",
    ],
    ["[".repeat(100_000), "h.json:1:257: nested over 64 deep"],
  ])("unreadable %#", async (content, message) => {
    expect(await renderFile(content)).toMatchObject(failed(message));
  });

  test("a file that is missing, a folder, or too large", async () => {
    const cwd = scratch({ "big.json": "" });
    truncateSync(join(cwd, "big.json"), 65 * 2 ** 20);
    expect(await cli(["render", "big.json"], { cwd })).toMatchObject(failed("big.json: larger than 64 MB"));
    expect(await cli(["render", "none.js"])).toMatchObject(failed("none.js: no such file or folder"));
    expect(await cli(["lint", "src"])).toMatchObject(
      failed("src: it is a folder with no package.json. Give the program's entry file."),
    );
  });

  test.each([
    ['throw new Error("broken")', "h.js: it threw before it started to parse: broken"],
    [
      "export default 3",
      "h.js: it ended without calling a parser that helpwright can reach, printed no help, and exports neither a Help value nor the program of a supported parser.",
    ],
    [
      'const loop = { name: "a", commands: [] }; loop.commands.push(loop, loop); export default loop;',
      "h.js: commands[0]: nested over 64 deep, or in a cycle",
    ],
  ])("the module %j", async (code, message) => {
    expect(await renderFile(code, "h.js")).toMatchObject(failed(message));
  });

  test("an unknown command, and a mistake on the command line", async () => {
    expect(await cli(["render", FERRY, "shp"])).toMatchObject(
      failed('ferry has no command "shp". Did you mean "ship"?'),
    );
    expect(await cli(["render", FERRY, "--width", "0"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('invalid value "0" for --width'),
    });
  });

  test("the JSON Schema describes the same fields", () => {
    const schema = JSON.parse(readFileSync(builtFile("help.schema.json"), "utf8"));
    expect(schema).toMatchObject({
      additionalProperties: false,
      properties: { commands: { items: { $ref: "#/$defs/command" } } },
    });
    expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(Object.keys(ferry)));
  });
});
