import { readHelpText } from "helpwright/read";

export const page = (...lines) => readHelpText(lines.join("\n"));
export const optionsIn = (...rows) => page("Usage: kiln", "", "Options:", ...rows).options;
