import type { Request } from "../definition/request.ts";
import { print } from "../print.ts";
import { open, requireName } from "../sources.ts";

export async function completions({
  source,
  readOptions,
  shell,
}: Extract<Request, { action: "completions" }>): Promise<void> {
  const program = await open(source, readOptions);
  requireName(source, program);
  const { completionScript } = await import("../../../outputs/completions/index.ts");
  // A script must complete the word that users type, so --name wins over the name that the program gives itself.
  await print(completionScript({ ...program.help, name: readOptions.name ?? program.help.name }, shell));
}
