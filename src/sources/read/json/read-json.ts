import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { Help } from "../../../core/index.ts";
import { describeValue, MAX_DEPTH } from "../../../core/internal.ts";
import { Failure } from "../failure.ts";
import { validate } from "./validate.ts";

/**
 * How deep JSON may nest. Each level of commands or branches takes two levels of JSON, a list and an object,
 * and the limit is twice that to leave room for their contents.
 */
const DEEPEST_JSON = 4 * MAX_DEPTH;

/** The line and column of an offset in a text, such as "3:14". */
function position(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
}

function syntaxCause(text: string, code: string, offset: number, length: number): string {
  const found = text.slice(offset, offset + length);
  if (offset >= text.length) return "it ends too soon";
  if (code === "InvalidCommentToken") return "comments are not allowed";
  if (/^[\]}]$/.test(found) && text.slice(0, offset).trimEnd().endsWith(","))
    return `a comma before "${found}" is not allowed`;
  return `${code.replace(/\B[A-Z]/g, " $&").toLowerCase()} at ${describeValue(found.replace(/^"|"$/g, ""))}`;
}

/**
 * Throws, with the line and column, for a syntax error, a repeated field or too much nesting. `JSON.parse` is
 * not enough: it does not always say where an error is, and it silently drops a repeated field.
 */
function checkSyntax(text: string, name: string): void {
  const refuse = (offset: number, cause: string): never => {
    throw new Failure(`${name}:${position(text, offset)}: ${cause}`);
  };
  const open: Set<string>[] = [];
  const enter = (offset: number): void => {
    if (open.push(new Set()) > DEEPEST_JSON) refuse(offset, `nested over ${MAX_DEPTH} deep`);
  };
  const leave = (): void => void open.pop();
  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty(key, offset) {
      if (open.at(-1)?.has(key)) refuse(offset, `the field ${JSON.stringify(key)} is given twice`);
      open.at(-1)?.add(key);
    },
    onError: (code, offset, length) =>
      refuse(offset, `not valid JSON: ${syntaxCause(text, printParseErrorCode(code), offset, length)}`),
  };
  visit(text, visitor, { disallowComments: true });
}

/**
 * Parses and validates the text of a `Help` file. Errors begin with `name`, the file's name, and the line.
 */
export function readJson(text: string, name: string): Help {
  if (text.trim() === "") throw new Failure(`${name}: it is empty`);
  checkSyntax(text, name);
  return validate(JSON.parse(text), (path) => {
    const tree = parseTree(text);
    const node = tree && (findNodeAtLocation(tree, [...path]) ?? findNodeAtLocation(tree, path.slice(0, -1)));
    return node
      ? `${name}:${position(text, (node.parent?.type === "property" ? node.parent : node).offset)}`
      : name;
  });
}
