import { createRenderer } from "helpwright";
import { withHelp } from "helpwright/commander";
import { compact } from "helpwright/styles";
import { parse, program } from "./program.js";

const renderer = createRenderer()
  .use(compact)
  .override("heading", (words) => words.toUpperCase());
withHelp(program, { renderer });
parse();
