import { rmSync } from "node:fs";
import { writeBundles } from "./bundles.js";
import { writeNotices } from "./notices.js";
import { writeJsonSchema } from "./schema.js";
import { writeTypes } from "./types.js";

rmSync("dist", { recursive: true, force: true });
writeNotices(await writeBundles());
writeTypes();
await writeJsonSchema();
