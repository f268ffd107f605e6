import type { Syntax } from "./table.ts";

/** The syntax for tables that works in both bash 3.2 and zsh. */
export const shSyntax: Omit<Syntax, "hasDescriptions"> = {
  quote: (text) => `'${text.replaceAll("'", "'\\''")}'`,
  append: (list, items) => `${list}+=(\n    ${items.join("\n    ")}\n  )`,
  assign: (variable, value) => `${variable}=${value}`,
  define: (name, statements) => `${name}() {\n  ${statements.join("\n  ")}\n}`,
};

/**
 * The shell functions that look words up in the tables, for bash and zsh. The name of each starts with `fn`.
 */
export const rowFunctions = (fn: string): string => `${fn}_enter() {
  flags=() verbs=() slots=() fallback='' stops='' open=1
  "${fn}_$1"
}

${fn}_allows() {
  local made rule="\${1%%"$tab"*}"
  for made in "\${given[@]}"; do
    case $rule in *",$made,"*) return 1 ;; esac
  done
}

${fn}_read() {
  local rule="\${1%%"$tab"*}"
  kind=\${rule%% *} rule=\${rule#* }
  least=\${rule%% *} rule=\${rule#* }
  most=\${rule%% *} rule=\${rule#* }
  target=\${rule%% *} rule=\${rule#* }
  mark=\${rule%% *}
}

# Reads the row for the word $1 among the other arguments: one that is allowed, if there is one.
${fn}_find() {
  local row found='' wanted="$tab$1$tab"
  shift
  for row in "$@"; do
    case $row in *"$wanted"*)
      found=$row
      ${fn}_allows "$row" && break ;;
    esac
  done
  [[ -n $found ]] && ${fn}_read "$found"
}

${fn}_slot() {
  local row
  for row in "\${slots[@]}"; do
    if [[ -n $ended && $row == trailing* ]] && ${fn}_allows "$row"; then ${fn}_read "$row"; return; fi
  done
  for row in "\${slots[@]}"; do
    if [[ $row != trailing* ]] && ${fn}_allows "$row"; then ${fn}_read "$row"; return; fi
  done
}

${fn}_give() {
  given+=("$mark" "\${mark%.*}")
}

${fn}_value() {
  case $target in [0-9]*) ;; *) return ;; esac
  local id="\${mark%.*}" table="$target" separator kind least most target mark
  choices=()
  "${fn}_$table"
  ${fn}_find "$1" "\${choices[@]}" && given+=("$id.$mark")
}

# Reads $1 as a flag, or a cluster of them. If it holds a value, lead is what comes before that.
${fn}_flag() {
  local row rest="\${1#-}" after
  lead=''
  if ${fn}_find "$1" "\${flags[@]}"; then
    [[ $kind == glued ]] && lead=$1
    ${fn}_give
    return
  fi
  if [[ $1 == ?*=* ]] && ${fn}_find "\${1%%=*}" "\${flags[@]}"; then
    lead=\${1%%=*}=
    ${fn}_give
    return
  fi
  for row in "\${flags[@]}"; do
    case $row in glued*)
      row=\${row#*"$tab"} row=\${row%"$tab"*}
      if [[ $1 == "$row"* ]]; then ${fn}_flag "$row"; return; fi ;;
    esac
  done
  [[ $1 == -[^-]* ]] || return
  local -a cluster
  cluster=()
  while [[ -n $rest ]]; do
    after=\${rest#?}
    ${fn}_find "-\${rest%"$after"}" "\${flags[@]}" || return
    cluster+=("$mark" "\${mark%.*}")
    rest=$after
    if [[ $kind == glued || ( $most != 0 && -n $rest ) ]]; then
      lead=\${1%"$rest"}
      [[ $rest == '='* ]] && lead=$lead=
      break
    fi
  done
  given+=("\${cluster[@]}")
}`;
