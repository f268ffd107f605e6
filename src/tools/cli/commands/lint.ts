import { withoutControls } from "../../../core/internal.ts";
import { type Finding, lint as findProblems } from "../../lint/index.ts";
import type { Request } from "../definition/request.ts";
import { print } from "../print.ts";
import { openWithLook, type ProgramWithLook } from "../sources.ts";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Runs the checks of the look to their end. They pause after each page only for the sake of the preview. */
function checkLook({ help, renderer, long, tools, whyErrorIsUnused }: ProgramWithLook): Finding[] {
  const steps = tools.lintLook(help, { renderer, long, whyErrorIsUnused });
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

export async function lint({
  source,
  readOptions,
  look,
}: Extract<Request, { action: "lint" }>): Promise<void> {
  const program = await openWithLook(source, readOptions, look);
  const { help, authorsLook, warnings = [], ignoredSettings = [] } = program;
  const isRestyled = authorsLook || look.style !== "default" || look.markdown;
  const findings = [
    ...[...warnings, ...ignoredSettings].map((message) => ({
      level: "warning",
      command: "",
      place: "",
      message,
    })),
    ...findProblems(help),
    ...(isRestyled ? checkLook(program) : []),
  ];
  const errors = findings.filter(({ level }) => level === "error").length;
  if (errors > 0) process.exitCode = 1;
  const lines = findings.map(({ level, command, place, message }) =>
    [source, place, level, command, message].filter(Boolean).join(": "),
  );
  const total = `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
  await print(withoutControls([...lines, total].join("\n")));
}
