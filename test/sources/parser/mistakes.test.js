import { expect, test } from "vitest";
import { app } from "./app.js";

test.each([
  ["add -verbose", "unknown option -verbose", ["--verbose"]],
  ["add --tag -x", "unknown option -x", ["--tag=-x"]],
  ["add -t -x", "unknown option -x", ["-t-x"]],
  ["run ls -la", "unknown option -l: to pass it as an argument, put -- before it"],
  ["run ls --verbos3", "unknown option --verbos3", ["--verbose"]],
  ["add --force", '--force does not apply here: it belongs to "remote drop"'],
])("%s names the cure", (line, message, suggestions) => {
  const result = app.parse(line.split(" "));
  expect([result.message, result.error.suggestions]).toEqual([message, suggestions]);
});
