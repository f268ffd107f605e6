// npm start: a page, and the same page with one display swapped.
// npm start -- FILE.json [COMMAND...] [options]: helpwright render.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function render(...args) {
  // npm runs scripts in the project's folder, and paths are relative to where it was called.
  const options = { stdio: "inherit", cwd: process.env.INIT_CWD };
  process.exitCode ||=
    spawnSync(process.execPath, [inProject("dist/esm/cli.js"), "render", ...args], options).status ?? 1;
}

if (process.argv.length > 2) {
  render(...process.argv.slice(2));
} else {
  const page = [inProject("fixtures/ferry.json"), "ship"];
  render(...page);
  console.log('\n=== The same page with the "placeholder" display swapped (docs/examples/braces.js) ===\n');
  render(...page, "--renderer", inProject("docs/examples/braces.js"));
}
