import { parseArgs } from "node:util";
import { defineConfig } from "helpwright/parse-args";
import {
  argument,
  command,
  fail,
  flag,
  int,
  listOf,
  oneOf,
  option,
  pick,
  program,
  string,
  tupleOf,
} from "helpwright/parser";
import { expectTypeOf } from "vitest";

const formats = [
  { flags: ["--json"], value: "json" },
  { flags: ["--yaml"], value: "yaml" },
] as const;

program({ name: "x" }, function* () {
  expectTypeOf(yield* flag(["-v"])).toEqualTypeOf<boolean>();
  expectTypeOf(yield* flag(["-v"], { count: true })).toEqualTypeOf<number>();
  expectTypeOf(yield* option(["-o"])).toEqualTypeOf<string | undefined>();
  expectTypeOf(yield* option(["-o"], { default: "a" })).toEqualTypeOf<string>();
  expectTypeOf(yield* option(["-o"], { value: int, required: true })).toEqualTypeOf<number>();
  expectTypeOf(yield* option(["-o"], { value: int, many: true })).toEqualTypeOf<number[]>();
  expectTypeOf(yield* option(["-o"], { value: oneOf(["a", "b"]), default: "a" })).toEqualTypeOf<"a" | "b">();
  expectTypeOf(yield* argument("A")).toEqualTypeOf<string>();
  expectTypeOf(yield* argument("A", { required: false })).toEqualTypeOf<string | undefined>();
  expectTypeOf(yield* argument("A", { value: int, before: -1 })).toEqualTypeOf<number[]>();
  expectTypeOf(yield* argument("A", { value: listOf(tupleOf([int, string])) })).toEqualTypeOf<
    [number, string][]
  >();
  expectTypeOf(yield* pick(formats)).toEqualTypeOf<"json" | "yaml" | undefined>();
  expectTypeOf(yield* pick(formats, { default: "table" })).toEqualTypeOf<"json" | "yaml" | "table">();
  expectTypeOf(yield* pick(formats, { many: true })).toEqualTypeOf<("json" | "yaml")[]>();
  expectTypeOf(yield* command(["a", { name: "b", summary: "B" }])).toEqualTypeOf<"a" | "b">();
  // @ts-expect-error: the default is not an integer
  yield* option(["-o"], { value: int, default: "3" });
  // @ts-expect-error: without a value type it is a string
  yield* option(["-o"], { default: 3 });
  // @ts-expect-error: the default is not a command
  yield* command(["a"], { default: "b" });
});

const value = await program({ name: "sync" }, function* () {
  const action = yield* command(["push", "pull"]);
  if (action === "pull") return { action };
  const target = (yield* option(["--to"])) ?? (yield* fail("where to?"));
  return {
    action,
    target,
    times: (yield* flag(["--retry"])) ? yield* option(["--times"], { value: int, default: 3 }) : 0,
  };
}).run();
if (value?.action === "push")
  expectTypeOf(value).toEqualTypeOf<{ action: "push"; target: string; times: number }>();

const { values } = parseArgs(
  defineConfig({ name: "x", options: { tag: { type: "string", multiple: true, description: "A tag" } } }),
);
expectTypeOf(values.tag).toEqualTypeOf<string[] | undefined>();
