import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";

const FOLDER = "src/tools/cli/preview/page";

/**
 * Builds the files of the preview's web page, for embedding in its server: `[content type, text]` by URL
 * path.
 */
export function previewFiles() {
  const built = (name) =>
    buildSync({ entryPoints: [`${FOLDER}/${name}`], bundle: true, minify: true, format: "esm", write: false })
      .outputFiles[0].text;
  return {
    "/": ["text/html", readFileSync(`${FOLDER}/index.html`, "utf8")],
    "/main.js": ["text/javascript", built("main.ts")],
    "/style.css": ["text/css", built("style.css")],
  };
}
