import { readHelpText } from "helpwright/read";
import { page as pageText } from "../../../support/index.js";

export const page = (...lines) => readHelpText(lines.join("\n"));
export const optionsIn = (...rows) => page("Usage: kiln", "", "Options:", ...rows).options;
export const namesOf = ({ commands = [] }) => commands.map(({ name }) => name);

// Tags for the pages in ./rule-pages. Each sets its lines in a page of `kiln`.

export const belowUsage = (lines) => `Usage: kiln\n\n${pageText(lines)}`;
export const rowsUnder = (title) => (rows) =>
  `Usage: kiln\n\n${title}:\n${pageText(rows).replace(/^(?=.)/gm, "  ")}`;
export const optionRows = rowsUnder("Options");
export const commandRows = rowsUnder("Commands");
