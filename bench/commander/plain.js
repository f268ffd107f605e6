import { parse } from "./program.js";

parse();
