import {
  adjust,
  amend,
  type Box,
  createRenderer,
  type Display,
  inline,
  type Note,
  type Option,
  type Override,
  only,
  type Page,
  printHelp,
  type Settings,
  type Style,
  serviceId,
  type Titled,
  vertical,
} from "helpwright";
import { withHelp } from "helpwright/commander";
import { man, renderFiles } from "helpwright/formats";
import { classic } from "helpwright/styles";
import "helpwright/vitest";
import { Command } from "commander";
import { Container } from "inversify";
import { expect } from "vitest";

const flag: Display<"option-flag", Option> = (option) => option.flags?.join("/") ?? "";
const title: Override<"title"> = (page, { base, show }) => vertical([base(page), show("usage", page)]);
const renderer = createRenderer().use(classic).override("option-flag", flag).override("title", title);

// @ts-expect-error: no such display
export type WrongName = Display<"option-flags", Option>;
// @ts-expect-error: option-flag is not given a page
export type WrongData = Display<"option-flag", Page>;
// @ts-expect-error: title is not given an option
export type AlsoWrongData = Display<"title", Option>;
// @ts-expect-error: no such display
renderer.override("titel", () => "");
// @ts-expect-error: a page's display for an option
renderer.override("metavar", (page: Page) => page.name);
// @ts-expect-error: an option's display for a page
renderer.override("title", flag);
// @ts-expect-error: not a box
renderer.override("title", () => 3);
// @ts-expect-error: a row is a list of cells
renderer.override("option", () => "row");
// @ts-expect-error: the wrong data for show
renderer.override("title", (page, { show }) => show("metavar", page));
// @ts-expect-error: no such label
renderer.set("labels", { usgae: "" });
// @ts-expect-error: the name is taken
renderer.define("title", () => "");

const own = renderer.define("badge", (count: number): Box => `${count}`).use(classic);
own
  .override("title", (_, { show }) => show("badge", 1))
  .override("badge", (count, { base }) => base(count + 1));
// @ts-expect-error: a badge takes a number
own.override("title", (_, { show }) => show("badge", "1"));

await printHelp({}, { renderer: own, stream: process.stderr });
renderFiles({}, { renderer: own, format: man({ section: 8 }) });
withHelp(new Command(), { renderer: own }).parse();

const container = new Container();
container.load(renderer.module);
container.rebind(serviceId("metavar")).toConstantValue((option) => `${option.metavar}`);
// @ts-expect-error: not a display
container.rebind(serviceId("metavar")).toConstantValue(3);

expect({}).toMatchHelpSnapshots({ width: [40, 80] });
// @ts-expect-error: not a width
expect({}).toMatchHelpSnapshots({ width: "wide" });
expect({}).toKeepInterface({ mask: true });
// @ts-expect-error: an interface has no width
expect({}).toKeepInterface({ width: 80 });

declare module "helpwright" {
  interface Meta {
    since?: string;
  }
}
renderer
  .override("option-notes", ({ meta }) => meta?.since)
  .override("title", ({ selected }) => selected && "a")
  .override("option", (option, { base }) => [...base(option), option.required && "*", null]);
// @ts-expect-error: only false stands for nothing
renderer.override("title", ({ selected }) => selected);
// @ts-expect-error: not a field of Meta
renderer.override("title", ({ meta }) => meta?.snice);
// @ts-expect-error: since is a string
amend({}, { "": { meta: { since: 2 } } });

renderer
  .define("placeholder", (count: number) => `${count}`)
  .use(classic)
  .override("placeholder", (count, { base }) => base(count + 1))
  .override("title", (_, { show }) => show("placeholder", 1));

renderer
  .override(
    "note",
    (note, { base, page }) => page.name !== "drop" && only({ minWidth: 60 }, base(note), inline`${1}`),
  )
  .override("options", (page, { base }) => adjust(base(page), { rowGap: "wrapped" }))
  .override("option", (option, { base }) => adjust(base(option), { stacked: option.required }));
// @ts-expect-error: no such condition
only("colour", "");
// @ts-expect-error: a row has no gap
adjust(["a"], { gap: 1 });

// Editors offer the members of a union that plain `string` has not swallowed.
type Offered<Union> = Union extends string ? (string extends Union ? never : Union) : never;
export const offered: [Offered<Note["id"]>, Offered<Titled["id"]>, Offered<Settings["order"][number]>] = [
  "default",
  "examples",
  "header",
];
type Roles = keyof { [Role in keyof Partial<Settings["theme"]> as Offered<Role>]: 0 };
export const role: Roles = "flag";

const named: Style<{ mark: (count: number) => Box }> = (each) =>
  each.define("mark", (count: number) => `${count}`);
const inferred = ((each) => each.define("mark", (count: number) => `${count}`)) satisfies Style;
export const plain: Style[] = [named, inferred];
createRenderer()
  .use(named)
  .use(classic)
  .override("mark", (count, { base }) => base(count + 1));
createRenderer()
  .use(classic)
  .use(inferred)
  .override("mark", (count, { base }) => base(count + 1));
// @ts-expect-error: it does not define what it promises
export const broken: Style<{ mark: (count: number) => Box }> = (each) => each;
