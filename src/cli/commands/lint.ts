import { withoutControls } from "../../internal.ts";
import { lint as findProblems } from "../../lint/index.ts";
import type { SourceRequest } from "../definition/request.ts";
import { print } from "../print.ts";
import { openQuietly } from "../sources.ts";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export async function lint({ source, reading }: SourceRequest): Promise<void> {
  const { help, warnings = [] } = await openQuietly(source, reading);
  const findings = [
    ...warnings.map((message) => ({ level: "warning", command: "", place: "", message })),
    ...findProblems(help),
  ];
  const errors = findings.filter(({ level }) => level === "error").length;
  if (errors > 0) process.exitCode = 1;
  const lines = findings.map(({ level, command, place, message }) =>
    [source, place, level, command, message].filter(Boolean).join(": "),
  );
  const total = `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
  await print(withoutControls([...lines, total].join("\n")));
}
