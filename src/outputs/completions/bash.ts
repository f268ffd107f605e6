import type { ScriptInput } from "./script-input.ts";
import { shSyntax } from "./sh-rows.ts";
import { shWalker } from "./sh-walk.ts";
import { writeTables } from "./table.ts";

/**
 * The script splits the line itself, because bash's `COMP_WORDS` is split at `=` and `:`, differently in each
 * version.
 */
const splitFunction = (
  fn: string,
): string => `# Splits the line into typed and word, without quotes, and expands nothing.
# bash will replace what follows kept. quote is the one that is still open.
${fn}_split() {
  local line="\${COMP_LINE:0:COMP_POINT}" at char started='' depth=0 braces=0 ticks=''
  for (( at = 0; at < \${#line}; at++ )); do
    char=\${line:at:1}
    if [[ -n $quote && $char == "$quote" ]]; then
      quote='' kept=$outside
    elif [[ $char == \\\\ && $quote != "'" ]]; then
      at=$((at + 1)) char=\${line:at:1} started=1
      [[ -n $quote && $char == [^\\"\\$\\\`\\\\] ]] && word+=\\\\
      [[ $char == $'\\n' ]] || word+=$char
    elif [[ -n $quote ]]; then
      word+=$char
    elif [[ $char == [\\"\\'] ]]; then
      quote=$char outside=$kept kept=$word started=1
    elif [[ $depth$braces$ticks == 00 && $char == [$' \\t\\n<>'] ]]; then
      if [[ -n $started ]]; then
        [[ -n $redirected || ( $char == [\\<\\>] && $word == [0-9\\&] ) ]] || typed+=("$word")
        redirected=''
      fi
      [[ $char == [\\<\\>] ]] && redirected=1
      word='' kept='' started=''
    else
      case $char in
        '(') depth=$((depth + 1)) ;;
        ')') depth=$((depth > 0 ? depth - 1 : 0)) ;;
        '{') [[ $word == *'$' ]] && braces=$((braces + 1)) ;;
        '}') braces=$((braces > 0 ? braces - 1 : 0)) ;;
        '\`') if [[ -n $ticks ]]; then ticks=''; else ticks=1; fi ;;
      esac
      if [[ $COMP_WORDBREAKS == *"$char"* ]]; then
        kept=$word
        [[ $char == [@\\$] ]] || kept+=$char
      fi
      word+=$char started=1
    fi
  done
}`;

const replyFunctions = (
  fn: string,
): string => `# Adds the whole word $1 as a reply, quoted to suit the line. $2 is what follows it, if it is the only one.
${fn}_reply() {
  [[ $1 == "$word"* ]] || return
  local text="\${1:\${#kept}}" quoted='' at char
  if [[ $text == *[^[:alnum:]_./:=@%+,-]* ]]; then
    for (( at = 0; at < \${#text}; at++ )); do
      char=\${text:at:1}
      case $quote$char in
        "''") char="'\\\\''" ;;
        '"!') char='"\\!"' ;;
        \\"[\\"\\$\\\`\\\\]) char=\\\\$char ;;
        '~') [[ -n $home && $at == 0 ]] || char='\\~' ;;
        [][\\ \\!\\#\\$\\&\\(\\)\\*\\;\\<\\>\\?\\\\^\\\`\\{\\|\\}\\"\\']) char=\\\\$char ;;
      esac
      quoted+=$char
    done
    text=$quoted
    # readline takes a quote at either end for the one that opens or closes the word.
    [[ -n $quote && $text == "$quote"* ]] && text=$quote$text
    [[ -n $quote && $text == *"$quote" ]] && text+=$quote
  fi
  [[ \${#COMPREPLY[@]} == 1 && \${COMPREPLY[0]} == "$text" ]] && return
  COMPREPLY+=("$text")
  after=$2
}

${fn}_paths() {
  # readline lists files best, but only alone, and only if it sees the whole path.
  if [[ \${#COMPREPLY[@]} == 0 && $kept == "$lead" ]]; then
    if [[ $paths == directory ]]; then compopt -o dirnames; else compopt -o default -o bashdefault; fi 2>/dev/null && return
  fi
  local start="\${word#"$lead"}" file
  # shellcheck disable=SC2088
  [[ $start == '~/'* ]] && home=$HOME start=$HOME\${start#?}
  while IFS='' read -r -d '' file; do
    start=$file
    [[ -n $home ]] && start='~'\${file#"$home"}
    if [[ -d $file ]]; then
      ${fn}_reply "$lead$start/" ''
    elif [[ -e $file && $paths != directory ]]; then
      ${fn}_reply "$lead$start" ' '
    fi
  done < <(set +f; shopt -u failglob; printf '%s\\0' "$start"*)
}`;

const mainFunction = (fn: string): string => `${fn}() {
  local IFS=' ' settings="$-" folds='' word='' kept='' outside='' quote='' redirected='' home='' after=' '
  local lead='' paths=file row
  local -a typed offers stems
  set +u
  shopt -q nocasematch && folds=1 && shopt -u nocasematch
  typed=() offers=() stems=() COMPREPLY=()
  ${fn}_split
  [[ -n $redirected ]] || ${fn}_walk "\${typed[@]:1}" "$word"
  for row in "\${offers[@]}"; do
    [[ $lead$row == "$word"* ]] && ${fn}_reply "$lead\${row%?}" ' '
  done
  for row in "\${stems[@]}"; do ${fn}_reply "\${row%?}" ''; done
  case $paths\${#COMPREPLY[@]} in file* | directory* | any0) ${fn}_paths ;; esac
  if [[ \${#COMPREPLY[@]} == 1 ]]; then
    if [[ -z $after ]]; then
      compopt -o nospace 2>/dev/null
    elif [[ -z $quote ]] && ! type compopt >/dev/null 2>&1; then
      COMPREPLY[0]+=' '
    fi
  fi
  [[ -n $folds ]] && shopt -s nocasematch
  [[ $settings == *u* ]] && set -u
  return 0
}`;

export function bashScript({ names, prefix: fn, table }: ScriptInput): string {
  return `# bash completion for ${names[0]}, written by helpwright. Source it.

${writeTables(table, fn, { ...shSyntax, hasDescriptions: false })}

${[shWalker, splitFunction, replyFunctions, mainFunction].map((part) => part(fn)).join("\n\n")}

# Before bash 4 there is no compopt, so the script adds the space after a word itself.
if type compopt >/dev/null 2>&1; then
  complete -F ${fn} ${names.join(" ")}
else
  complete -o nospace -F ${fn} ${names.join(" ")}
fi`;
}
