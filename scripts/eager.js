// V8 skims each function as a file loads, and reads it again at its first call. One in parentheses is
// compiled at once and read only once, so the build puts them around what a first page runs.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseAst } from "rollup/parseAst";

const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => child?.type)
    .sort((a, b) => a.start - b.start);

/** Whether an arrow function would mean something else as an ordinary one. */
const usesContext = (node) =>
  ["ThisExpression", "Super", "MetaProperty"].includes(node.type) ||
  node.name === "arguments" ||
  childrenOf(node).some(usesContext);

const isMethod = (node) => node.type === "MethodDefinition" || node.method || /^[gs]et$/.test(node.kind);

/** `ran` has the offset at which each function that ran ends. */
function parenthesize(source, ran) {
  const isHot = (node) => ran.has(node.end) && !node.async && !node.generator;
  const hoisted = [];
  const copy = (node) => {
    let [text, done] = ["", node.start];
    // A shorthand property has one name as two children.
    for (const child of childrenOf(node)) {
      if (child.start < done) continue;
      text += source.slice(done, child.start) + print(child, node);
      done = child.end;
    }
    return text + source.slice(done, node.end);
  };
  const eager = (node) => {
    const body =
      node.body.type === "BlockStatement" ? copy(node.body) : `{return(${print(node.body, node)})}`;
    return `(function(${node.params.map(copy)})${body})`;
  };
  const print = (node, parent) => {
    if (!isHot(node) || isMethod(parent)) return copy(node);
    if (node.type === "ArrowFunctionExpression" && !usesContext(node)) return eager(node);
    if (node.type !== "FunctionDeclaration" || parent.type !== "Program") return copy(node);
    hoisted.push(`var ${node.id.name}=${eager(node)};`);
    return "";
  };
  const program = parseAst(source);
  const [directive, ...statements] = program.body.map((statement) => print(statement, program));
  if (directive !== '"use strict";') throw new Error(`Expected "use strict" first, got ${directive}`);
  return [source.slice(0, program.body[0].end), ...hoisted, ...statements].filter(Boolean).join("\n");
}

/** Only the files that Node loads are changed: a bundler would drop the parentheses. */
export function compileFirstPageEagerly() {
  const ran = JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, "first-page.js")]));
  for (const [path, ends] of Object.entries(ran))
    writeFileSync(path, parenthesize(readFileSync(path, "utf8"), new Set(ends)));
}
