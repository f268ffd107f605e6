// Every rule of the reader has a page in ./rule-pages, under the rule's name. This reads each page with its rule, and without.
import { HelpError } from "helpwright";
import { describe, expect, test } from "vitest";
import { readPage } from "../../../../src/sources/read/printed/read-page.ts";

const SOURCE = import.meta.glob("../../../../src/sources/read/printed/{steps,syntax,dialects}/**/*.ts", {
  eager: true,
});
const PAGE_FILES = import.meta.glob("./rule-pages/*.js", { eager: true, import: "default" });

const isTable = (value) =>
  Array.isArray(value) && typeof (value[0]?.applies ?? value[0]?.read) === "function";
const tables = Object.values(SOURCE).flatMap((module) =>
  Object.entries(module).filter(([, value]) => isTable(value)),
);
const pages = Object.values(PAGE_FILES).flatMap((file) => Object.entries(file));

/** The fields of a page's reading that its entry states, so that an entry can also say that a field is absent. */
function statedFields({ text, name, reads }) {
  let reading;
  try {
    const { help, doubtfulLists } = readPage(text, name);
    reading = { ...help, doubtfulLists };
  } catch (error) {
    if (!(error instanceof HelpError)) throw error;
    reading = { isRefused: true };
  }
  return Object.fromEntries(Object.keys(reads).map((field) => [field, reading[field]]));
}

function withoutRule(table, rule, work) {
  const index = table.indexOf(rule);
  table.splice(index, 1);
  try {
    return work();
  } finally {
    table.splice(index, 0, rule);
  }
}

test("the rules and their pages have the same names, each once", () => {
  const names = tables.flatMap(([, table]) => table.map(({ name }) => name));
  expect(pages.map(([name]) => name).sort()).toEqual([...new Set(names)].sort());
  expect(names).toHaveLength(pages.length);
});

test("every table of rules is exported, so that it is tested here", () => {
  const sources = import.meta.glob("../../../../src/sources/read/printed/**/*.ts", {
    eager: true,
    query: "?raw",
    import: "default",
  });
  const hidden = Object.values(sources).flatMap(
    (source) => source.match(/^const \w+: readonly \w*(?:Rule|Decision|Reader)\b/gm) ?? [],
  );
  expect(hidden).toEqual([]);
});

describe.each(tables)("%s", (_, table) => {
  test.each(table.map((rule) => [rule.name, rule]))("%s", (name, rule) => {
    const [, page] = pages.find(([each]) => each === name);
    expect(statedFields(page)).toEqual(page.reads);
    expect(withoutRule(table, rule, () => statedFields(page))).not.toEqual(page.reads);
  });
});
