import type { ScriptInput } from "./script-input.ts";
import { shSyntax } from "./sh-rows.ts";
import { shWalker } from "./sh-walk.ts";
import { writeTables } from "./table.ts";

export function zshScript({ names, prefix: fn, table }: ScriptInput): string {
  return `#compdef ${names.join(" ")}
# zsh completion for ${names[0]}, written by helpwright. Source it, or save it as _${names[0]} in $fpath.

${writeTables(table, fn, { ...shSyntax, hasDescriptions: true })}

${shWalker(fn)}

# Turns the list named $1 into what _describe reads, where a colon ends the word.
${fn}_escape() {
  local row word note
  local -a rows
  for row in "\${(@P)1}"; do
    word=\${row%$'\\t'*} note=\${row#*$'\\t'}
    rows+=("\${\${word//\\\\/\\\\\\\\}//:/\\\\:}\${note:+:\${note//\\\\/\\\\\\\\}}")
  done
  set -A $1 "\${(@u)rows}"
}

${fn}() {
  local lead paths found=$compstate[nmatches] unfinished=$PREFIX
  local -a offers stems
  [[ $compstate[quote] == "'" ]] || unfinished=\${(Q)PREFIX}
  ${fn}_walk "\${(@Q)words[2,CURRENT-1]}" "$unfinished"
  [[ -z $lead ]] || compset -P "\${(b)lead}" || compset -P "\${(b)\${(q)lead}}"
  ${fn}_escape offers
  ${fn}_escape stems
  if [[ -z $lead && $unfinished == -* ]]; then
    _describe -t options option offers -- stems -S ''
  else
    _describe -t values argument offers -- stems -S ''
  fi
  case $paths in
    file) _files ;;
    directory) _files -/ ;;
    any) (( compstate[nmatches] > found )) || _files ;;
  esac
  (( compstate[nmatches] > found ))
}

(( \${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i; }
compdef ${fn} ${names.join(" ")}
# An autoloaded file is first run by the Tab that needs it.
if (( \${+compstate} )); then ${fn} "$@"; fi`;
}
