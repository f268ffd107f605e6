import { fileURLToPath } from "node:url";

/** The project's folder, with a separator at its end. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

/** How code that a test writes can import a file of the project. On Windows, `import` takes no absolute path. */
export const urlOf = (path) => new URL(`../../${path}`, import.meta.url).href;
