import { withHelp } from "helpwright/commander";
import { parse, program } from "./program.js";

withHelp(program);
parse();
