import { createRequire } from "node:module";
import * as source from "helpwright";
import { man } from "helpwright/formats";
import { Container } from "inversify";
import { describe, expect, test } from "vitest";
import { builtFile } from "../../support/built-file.js";
import { notes, script } from "../../support/index.js";

// The built package has a copy of inversify of its own, which has to work with the program's.
describe.each([
  ["the source", source],
  ["the built package", createRequire(import.meta.url)(builtFile("cjs/index.js"))],
])("in %s", (_, { createRenderer, renderHelp, serviceId }) => {
  function ownContainer(renderer = createRenderer()) {
    const container = new Container();
    container.load(renderer.module);
    return container;
  }

  test("the module works in a program's own container, with the program's services", () => {
    const container = ownContainer(createRenderer().override("metavar", () => "_"));
    container.bind("support").toConstantValue("Ask us");
    container.rebind(serviceId("footer")).toResolvedValue((support) => () => support, ["support"]);
    expect(createRenderer({ container }).render(notes)).toMatch(/--dir _ .*\n\nAsk us$/s);
  });

  test.each([
    ["its own", () => createRenderer()],
    ["the program's", () => createRenderer({ container: ownContainer() })],
  ])("a rebind in %s container after a first render takes effect, in every format", (_, create) => {
    const renderer = create();
    expect(renderer.render(notes)).toBe(renderHelp(notes));
    renderer.render(notes, { format: man });
    renderer.container.rebind(serviceId("metavar")).toConstantValue(() => "REBOUND");
    expect(renderer.render(notes)).toContain("--dir REBOUND");
    expect(renderer.render(notes, { format: man })).toContain("REBOUND");
    renderer.container.rebind(serviceId("metavar")).toConstantValue(() => "AGAIN");
    expect(renderer.render(notes)).toContain("--dir AGAIN");
  });

  test("overrides lie over a program's container, follow its rebinds and leave it unchanged", () => {
    const container = ownContainer();
    const layered = createRenderer({ container })
      .override("metavar", () => "OVER")
      .override("heading", (words, { base }) => base(`${words}!`))
      .set("labels", { options: "Flags" });
    expect(layered.render(notes)).toContain("Flags!:\n  -d, --dir OVER");
    expect(createRenderer({ container }).render(notes)).toBe(renderHelp(notes));
    container
      .rebind(serviceId("option-flag"))
      .toResolvedValue((metavar) => (option) => metavar(option), [serviceId("metavar")]);
    expect(layered.render(notes)).toContain("\n  OVER ");
    expect(layered.render(notes, { format: man })).toContain('.SH "SYNOPSIS!"');
  });

  test("overrides still reach a program's service that is rebound between renders", () => {
    const container = ownContainer();
    container.bind("closing").toConstantValue("none");
    container.rebind(serviceId("footer")).toResolvedValue((closing) => () => closing, ["closing"]);
    const layered = createRenderer({ container }).override("heading", () => "OVER");
    expect(layered.render(notes)).toMatch(/none$/);
    container.rebind("closing").toResolvedValue((heading) => heading("x"), [serviceId("heading")]);
    expect(layered.render(notes)).toMatch(/OVER$/);
  });

  test("a display that is unbound does no harm until a render needs it", () => {
    const container = ownContainer();
    container.unbind(serviceId("error"));
    const layered = createRenderer({ container }).override("heading", () => "OVER");
    expect(layered.render(notes)).toContain("OVER");
    expect(() => layered.render(notes, { error: { message: "no" } })).toThrow("helpwright/error");
  });

  test("with no changes, a renderer's container is the program's own", () => {
    const container = ownContainer();
    expect(createRenderer({ container }).container).toBe(container);
  });

  test("a rebind in one default renderer does not show in another", () => {
    createRenderer()
      .container.rebind(serviceId("metavar"))
      .toConstantValue(() => "REBOUND");
    expect(createRenderer().render(notes, { format: man })).not.toContain("REBOUND");
    expect(renderHelp(notes)).not.toContain("REBOUND");
  });

  test("layers stack, each over the one below", () => {
    const append = (container, mark) =>
      createRenderer({ container }).override("title", (page, { base }) => `${base(page)}${mark}`).container;
    const container = append(append(append(ownContainer(), "1"), "2"), "3");
    expect(createRenderer({ container }).render({ name: "t" })).toMatch(/^t123\n/);
  });

  test("a display that the program binds itself can be shown", () => {
    const container = ownContainer(createRenderer().override("title", (_, { show }) => show("mine")));
    container.bind(serviceId("mine")).toConstantValue(() => "Mine");
    expect(createRenderer({ container }).render(notes)).toMatch(/^Mine\n/);
  });

  test("a cycle among bindings shows its chain", () => {
    const renderer = createRenderer();
    renderer.container
      .rebind(serviceId("metavar"))
      .toResolvedValue((flag) => flag, [serviceId("option-flag")]);
    expect(() => renderer.render(notes)).toThrow(
      "helpwright/option-flag -> helpwright/metavar -> helpwright/option-flag",
    );
  });

  test("a container without the module says what to do", () => {
    expect(() => createRenderer({ container: new Container() }).render(notes)).toThrow(
      "container.load(createRenderer().module)",
    );
  });
});

test("modules get different ids from our inversify and the program's, whichever loads first", () => {
  const { stdout } = script(
    `const { createRenderer } = await import("helpwright");
    const ours = () => createRenderer().module.id;
    const ids = [ours(), ours()];
    const { ContainerModule } = await import("inversify");
    ids.push(new ContainerModule(() => {}).id, ours(), new ContainerModule(() => {}).id);
    process.stdout.write(String(new Set(ids).size));`,
  );
  expect(stdout).toBe("5");
});
