import { rowFunctions } from "./sh-rows.ts";

const lineFunctions = (
  fn: string,
): string => `# The last flag needs "need" more values, and has room for "room". open: a command can still be named.
# ended: -- has been typed. unsure: the last flag may have a value to come.

# Takes in one finished word.
${fn}_step() {
  local doubt="$unsure"
  unsure=''
  if (( need > 0 )) || { (( room > 0 )) && [[ $1 != -?* || $1 == -[0-9]* ]]; }; then
    need=$((need - 1)) room=$((room - 1))
    ${fn}_value "$1"
    return
  fi
  room=0
  if [[ -z $ended ]]; then
    if [[ $1 == -- ]]; then ended=1; return; fi
    ${fn}_slot
    if [[ -n $open && $kind != before ]] && ${fn}_find "$1" "\${verbs[@]}"; then
      ${fn}_enter "$target"
      return
    fi
    if ${fn}_flag "$1"; then
      if [[ -n $lead ]]; then
        need=$((least - 1)) room=$need
        ${fn}_value "\${1#"$lead"}"
      else
        need=$least room=$most
        [[ $kind == unsure ]] && unsure=1
      fi
      return
    fi
    if [[ $1 == -[^0-9]* ]]; then
      [[ $1 == *=* ]] || unsure=1
      return
    fi
    # Where a command could stand, a word after a flag that may take a value is that value.
    [[ -n $doubt && -n $open && \${#verbs[@]} != 0 ]] && return
  fi
  ${fn}_slot
  if [[ $kind != before && $kind != beside ]]; then
    [[ -n $fallback ]] && ${fn}_enter "$fallback"
    open=''
    [[ -n $stops ]] && ended=1
  fi
  ${fn}_give
  ${fn}_value "$1"
}

# Offers the allowed rows, among the other arguments, whose word starts with $1.
${fn}_offer() {
  local row start="$1"
  shift
  for row in "$@"; do
    [[ \${row#*"$tab"} == "$start"* ]] || continue
    [[ $row == *" ,$tab"* ]] || ${fn}_allows "$row" || continue
    if [[ $row == glued* ]]; then stems+=("\${row#*"$tab"}"); else offers+=("\${row#*"$tab"}"); fi
  done
}

# Offers the values for the unfinished word $1. In a list such as a,b, the items before the last join lead.
${fn}_offer_values() {
  local separator='' list="\${1#"$lead"}"
  case $target in
    [0-9]*) choices=(); "${fn}_$target"; ${fn}_offer '' "\${choices[@]}" ;;
    *) paths=$target ;;
  esac
  [[ -n $separator && $list == *"$separator"* ]] && lead=$lead\${list%"$separator"*}$separator
}

# Sets offers, stems (which no space follows), paths and lead for the unfinished word $1.
${fn}_finish() {
  local row
  lead=''
  if (( need > 0 )) || { (( room > 0 )) && [[ $1 != -* ]]; }; then ${fn}_offer_values "$1"; return; fi
  if [[ -z $ended && -n $1 ]]; then
    ${fn}_offer "\${1%"\${1#?}"}" "\${flags[@]}"
    if ${fn}_flag "$1"; then
      for row in "\${offers[@]}" "\${stems[@]}"; do
        [[ \${row%"$tab"*} == "$1"?* && $1 != *=* ]] && lead=''
      done
      if [[ -n $lead ]]; then
        offers=() stems=()
        ${fn}_offer_values "$1"
        return
      fi
    fi
  elif [[ -z $ended ]]; then
    for row in "\${flags[@]}"; do
      [[ \${row#*"$tab"} == [[:alnum:]]* ]] && ${fn}_offer '' "$row"
    done
  fi
  ${fn}_slot
  [[ -z $ended && -n $open && $kind != before ]] && ${fn}_offer '' "\${verbs[@]}"
  ${fn}_offer_values "$1"
  if [[ -z $ended && $1 == -* ]]; then
    paths=none
  elif [[ -n $unsure && $paths != file ]]; then
    paths=any
  elif [[ -z $ended$1 && $kind$paths == resttext && \${#offers[@]}\${#stems[@]} == 00 ]]; then
    ${fn}_offer '' "\${flags[@]}"
  fi
}

# Walks the words after the program's name, of which the last is unfinished.
${fn}_walk() {
  local tab=$'\\t' fallback stops open ended='' unsure='' need=0 room=0 kind least most target mark
  local -a flags verbs slots choices given
  given=(0) offers=() stems=() paths=none
  ${fn}_enter top
  while (( $# > 1 )); do
    ${fn}_step "$1"
    shift
  done
  ${fn}_finish "$1"
  if [[ $paths == text ]]; then
    case \${1#"$lead"} in .* | '~'* | */*) paths=any ;; *) paths=none ;; esac
  fi
}`;

/**
 * The shell functions that go through the typed words and work out what to offer, for bash and zsh.
 * fish-walk.ts has the same steps in fish, so a change here must be made there too.
 */
export const shWalker = (prefix: string): string => `${rowFunctions(prefix)}\n\n${lineFunctions(prefix)}`;
