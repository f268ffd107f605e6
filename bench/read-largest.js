// Reads 4 MB of one shape, and then ever less of it until the reader accepts it: node read-largest.js SHAPE
import { HelpError } from "helpwright";
import { readHelpText } from "helpwright/read";
import { SHAPES } from "./reading-shapes.js";

const MEGABYTE = 2 ** 20;
const LIMIT = 4 * MEGABYTE;
const make = SHAPES[process.argv[2]];

function isRead(text) {
  try {
    return Boolean(readHelpText(text));
  } catch (error) {
    if (error instanceof HelpError) return false;
    throw error;
  }
}

let count = 200_000;
while (make(count).length > LIMIT) count = Math.floor((count * LIMIT) / make(count).length) - 1;
while (!isRead(make(count))) count = Math.floor(count * 0.9);

console.log(`read at ${(make(count).length / MEGABYTE).toFixed(1)} MB`);
