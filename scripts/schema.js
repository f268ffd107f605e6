import { writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";

export async function writeJsonSchema() {
  const { outputFiles } = await build({
    entryPoints: ["src/sources/read/json/schema.ts"],
    bundle: true,
    format: "esm",
    write: false,
  });
  const { helpFile, definitions } = await import(
    `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
  );
  const schema = { title: "helpwright Help", ...toJsonSchema(helpFile, { definitions }) };
  writeFileSync("dist/help.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}
