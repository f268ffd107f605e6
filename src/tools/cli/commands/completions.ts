import type { Request } from "../definition/request.ts";
import { print } from "../print.ts";
import { open, requireName } from "../sources.ts";

export async function completions({
  source,
  reading,
  shell,
}: Extract<Request, { action: "completions" }>): Promise<void> {
  const program = await open(source, reading);
  requireName(source, program);
  const { completionScript } = await import("../../../outputs/completions/index.ts");
  // A script is for the word that users type, which the program may not know.
  await print(completionScript({ ...program.help, name: reading.name ?? program.help.name }, shell));
}
