import { createRequire } from "node:module";
import { join } from "node:path";
import * as commander from "commander";
import { median, warmTimes } from "./measure.js";
import { programs, topPage } from "./programs.js";
import { mapValues, ratio, report } from "./report.js";

const ROUNDS = 61;

const fits = (text) => text.split("\n").every((line) => line.length <= 80);

/** Every page once, in each library. commander gives up wrapping when names leave it under 40 columns, and those pages are left out. */
export async function warm({ builds, pages }) {
  const raced = pages.map(topPage).filter((help) => fits(programs.commander(commander, help)()));
  const everyPage = (define, library) => {
    const renders = raced.map((help) => define(library, help));
    return () => {
      for (const render of renders) render();
    };
  };
  const libraryIn = (build) => createRequire(join(build, "package.json"))("helpwright");
  const ms = await warmTimes(
    {
      commander: everyPage(programs.commander, commander),
      ...mapValues(builds, (build) => everyPage(programs.helpwright, libraryIn(build))),
    },
    ROUNDS,
  );
  report(
    `Warm rendering: the sum over the ${raced.length} of ${pages.length} top pages that commander wraps`,
    mapValues(ms, (each) => ({
      ms: median(each).toFixed(2),
      "to commander": ratio(each, ms.commander),
      "to helpwright": ratio(each, ms.helpwright),
    })),
  );
}
