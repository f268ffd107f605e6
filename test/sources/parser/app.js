import { argument, command, flag, int, option, program } from "helpwright/parser";

export const app = program({ name: "t" }, function* () {
  const verbose = yield* flag(["-v", "--verbose"], { env: "T_VERBOSE" });
  const action = yield* command([{ name: "add", aliases: ["a"] }, "run", "remote", "serve"]);
  if (action === "add") return yield* option(["-t", "--tag"]);
  if (action === "run") return yield* argument("WORDS", { many: true });
  if (action === "remote") return (yield* command(["show", "drop"])) === "drop" && (yield* flag(["--force"]));
  return { verbose, port: yield* option(["--port"], { value: int, required: true, env: "T_PORT" }) };
});
