import { fishWalker } from "./fish-walk.ts";
import type { ScriptInput } from "./script-input.ts";
import { type Syntax, writeTables } from "./table.ts";

const syntax: Syntax = {
  hasDescriptions: true,
  quote: (text) => `'${text.replace(/['\\]/g, "\\$&")}'`,
  append: (list, items) => [`set -a ${list}`, ...items].join(" \\\n        "),
  assign: (variable, value) => `set ${variable} ${value}`,
  define: (name, statements) => `function ${name} -S\n    ${statements.join("\n    ")}\nend`,
};

/** What a shell would take for a redirection, such as `>` or `2>>`. Quoted and escaped text is skipped. */
const REDIRECTION = String.raw`(?:'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|\\.)(*SKIP)(*FAIL)|(?:(?<=\s)(?:\d+|&))?(?:<|>[>?]?&?)`;

export function fishScript({ names, prefix: fn, table }: ScriptInput): string {
  const commands = names.map((name) => `-c ${name}`).join(" ");
  return `# fish completion for ${names[0]}, written by helpwright. Source it, or save it as ${names[0]}.fish in $fish_complete_path.

${writeTables(table, fn, syntax)}

${fishWalker(fn)}

function ${fn}
    set -l flags; set -l verbs; set -l slots; set -l choices; set -l fallback; set -l stops
    set -l kind; set -l least; set -l most; set -l target; set -l mark; set -l blockers
    set -l open; set -l ended; set -l unsure; set -l offers; set -l lead
    set -l given 0; set -l need 0; set -l room 0; set -l paths none
    ${fn}_enter top
    # Tokens lose their quotes, so each redirection is first replaced by a control character.
    set -l line (string replace -ar -- ${syntax.quote(REDIRECTION)} ' '\\x01' ' (commandline -pc | string collect) | string collect)
    printf %s $line | read -lzat tokens
    set -l raw (commandline -ct)
    test -n "$raw"; and set -e tokens[-1]
    set -l redirected
    for token in $tokens[2..-1]
        if test "$token" = \\x01
            set redirected 1
        else if set -q redirected[1]
            set redirected
        else
            ${fn}_step $token
        end
    end
    set -l word (string unescape -- "$raw"; or string replace -r -- '\\\\\\\\$' '' "$raw" | string unescape)
    ${fn}_finish "$word"
    set -q offers[1]; and printf '%s\\n' $lead$offers

    set -l start (string sub -s (string length -- "x$lead") -- "$word")
    if test $paths = text
        string match -qr -- '^[.~]|/' "$start"; and set paths any
    end
    if test $paths = any
        ${fn}_starts "$word" $lead$offers; or set paths file
    end
    contains $paths file directory; or return
    # Files come from fish itself, as for a command that it knows nothing of, so ~ and $HOME work.
    if ${fn}_starts $lead "$raw"
        set start (string sub -s (string length -- "x$lead") -- "$raw")
    else
        set start (string escape -n -- "$start")
    end
    set -l files (complete -C "${fn}_unknown $start")
    test $paths = directory; and set files (string match -re -- '/(\\t|$)' $files '')
    set -q files[1]; and printf '%s\\n' $lead$files
end

complete ${commands} -e
complete ${commands} -f -a '(${fn})'`;
}
