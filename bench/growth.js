import { renderHelp } from "helpwright";
import { argument, program as defineProgram, flag } from "helpwright/parser";
import { runProcess, warmTimes } from "./measure.js";
import { ratio, report } from "./report.js";
import { sized } from "./sizes.js";

const WARM_ROUNDS = 31;

/** The time for 10 and for 100 times the size, each against the size before. */
async function timeGrowth(prepare, smallest) {
  const ms = await warmTimes(
    { small: prepare(smallest), middle: prepare(smallest * 10), large: prepare(smallest * 100) },
    WARM_ROUNDS,
  );
  return {
    from: smallest,
    "time, first step": ratio(ms.middle, ms.small),
    "time, second step": ratio(ms.large, ms.middle),
  };
}

export async function growth() {
  const calling = (call, make) => (count) => call.bind(undefined, make(count));
  const rows = {};
  for (const [kind, make] of Object.entries(sized)) {
    const idleCollector = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];
    const bytes = (count) => runProcess("allocate.js", [kind, count], idleCollector).reported;
    rows[kind] = {
      ...(await timeGrowth(calling(renderHelp, make), 30)),
      "memory, second step": ratio([bytes(3000)], [bytes(300)]),
    };
  }
  // The control: what the engine itself charges for a result of the same size as the text's.
  const linesOfText = (count) => renderHelp(sized.text(count)).split("\n");
  rows["joining that text's lines"] = await timeGrowth(
    calling((lines) => lines.join("\n"), linesOfText),
    30,
  );
  const unseen = (count) => ({
    commands: sized
      .commands(40)
      .commands.map((command) => ({ ...command, options: sized.options(count).options })),
  });
  rows["options on other pages"] = await timeGrowth(calling(renderHelp, unseen), 3);
  const app = defineProgram({ name: "x" }, function* () {
    return [yield* argument("FILE", { many: true }), yield* flag(["-v"], { count: true })];
  });
  const words = (length) => Array.from({ length }, (_, index) => (index % 2 ? "-v" : `file-${index}`));
  rows["arguments to parse"] = await timeGrowth(calling(app.parse, words), 1000);
  report("The cost of ten times as many, twice over", rows);
}
