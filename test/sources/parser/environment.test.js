import { renderHelp } from "helpwright";
import { describe, expect, test } from "vitest";
import { script } from "../../support/index.js";
import { app } from "./app.js";

describe("env", () => {
  const env = { T_PORT: "8123", T_VERBOSE: "yes" };

  test("gives a value that the command line does not, and parse reads only what it is given", () => {
    expect(app.parse(["serve"], { env }).value).toEqual({ verbose: true, port: 8123 });
    expect(
      app.parse(["serve", "--port=1", "--no-verbose"], { env: { ...env, T_PORT: "bad" } }).value,
    ).toEqual({ verbose: false, port: 1 });
    expect(app.parse(["serve"], { env: { T_PORT: "" } }).message).toBe("missing required option --port");
    const code = `import { option, program } from "helpwright/parser";
      const app = program({ name: "t" }, function* () { return yield* option(["--who"], { env: "WHO" }); });
      console.log(app.parse([]).value, await app.run({ args: [] }));`;
    expect(script(code, [], { env: { WHO: "me" } }).stdout).toBe("undefined me\n");
  });

  test("a bad value names the variable, and no value is ever shown", () => {
    const result = app.parse(["serve"], { env: { T_PORT: "SECRET" } });
    expect(result.message).toBe("invalid value in T_PORT for --port: expected an integer");
    expect(JSON.stringify(result)).not.toContain("SECRET");
    expect(app.parse(["serve", "--no-verbose"], { env }).commandLine()).toBe("t serve --no-verbose");
    expect(renderHelp(app.help(), { path: ["serve"] })).toContain("[env: T_PORT]");
  });
});
