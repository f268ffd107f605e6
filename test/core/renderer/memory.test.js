import { createRenderer, renderHelp, serviceId } from "helpwright";
import { html, man, markdown, overview, renderFiles } from "helpwright/formats";
import { afterEach, describe, expect, test, vi } from "vitest";
import { script } from "../../support/index.js";

const help = { name: "a" };
const restyled = () => createRenderer().override("heading", (words) => words.toUpperCase());

function exposed() {
  const renderer = restyled();
  renderer.container.rebind(serviceId("footer")).toConstantValue(() => "Bye");
  return renderer;
}

afterEach(() => vi.unstubAllGlobals());

/** What a `WeakRef` points at lives until the event loop turns, and inversify makes many for each new container. */
function weakRefsMadeBySecondCall(render) {
  render();
  let count = 0;
  vi.stubGlobal(
    "WeakRef",
    class extends WeakRef {
      number = ++count;
    },
  );
  render();
  return count;
}

test("a new container is what makes weak references", () => {
  expect(weakRefsMadeBySecondCall(() => restyled().render(help))).toBeGreaterThan(0);
});

describe.each([
  ["the default renderer", createRenderer],
  ["a renderer with overrides", restyled],
  ["a renderer whose container is held", exposed],
  ["overrides on a program's container", () => createRenderer(exposed()).set("long", true)],
])("a further render by %s makes no container", (_, create) => {
  test.each([
    ["text", () => undefined],
    ["man", () => man],
    ["man, configured anew", () => man({ section: "5" })],
    ["Markdown, configured anew", () => markdown({ site: "hugo" })],
    ["HTML", () => html],
    ["the overview", () => overview],
  ])("as %s", (_, format) => {
    const renderer = create();
    expect(weakRefsMadeBySecondCall(() => renderer.render(help, { format: format() }))).toBe(0);
  });
});

test("the functions that supply a default renderer make no container either", () => {
  expect(weakRefsMadeBySecondCall(() => renderHelp(help, { format: man }))).toBe(0);
  expect(weakRefsMadeBySecondCall(() => renderFiles(help, { format: man }))).toBe(0);
});

test("5,000 man pages render in one loop in a 64 MB heap", () => {
  const { stdout } = script(
    `const { renderHelp } = await import("helpwright");
    const { man } = await import("helpwright/formats");
    let last;
    for (let count = 1; count <= 5000; count++) last = renderHelp({ name: "a" + count }, { format: man });
    process.stdout.write(last);`,
    [],
    { env: { NODE_OPTIONS: "--max-old-space-size=64" } },
  );
  expect(stdout).toContain("a5000");
});
