// Reads the largest page of one shape that the reader accepts, in a process of its own: node read-largest.js SHAPE
import { HelpError } from "helpwright";
import { readHelpText } from "helpwright/read";
import { SHAPES } from "./reading-shapes.js";

const LIMIT = 4 * 2 ** 20;
const make = SHAPES[process.argv[2]];

let count = 200_000;
while (make(count).length > LIMIT) count = Math.floor((count * LIMIT) / make(count).length) - 1;

try {
  readHelpText(make(count));
  console.log("read");
} catch (error) {
  if (!(error instanceof HelpError)) throw error;
  console.log("refused");
}
