import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { writeBundles } from "./bundles.js";
import { writeNotices } from "./notices.js";
import { writeJsonSchema } from "./schema.js";
import { writeTypes } from "./types.js";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/cjs", { recursive: true });
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
writeNotices(await writeBundles());
writeTypes();
await writeJsonSchema();
