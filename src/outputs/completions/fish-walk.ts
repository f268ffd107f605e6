// A fish function that is declared with `-S` shares its caller's variables, as every function does in bash.
// Loops are slow in fish, so rows are filtered with its `string` command.

const rowFunctions = (fn: string): string => `function ${fn}_enter -S
    set flags; set verbs; set slots; set fallback; set stops; set open 1
    ${fn}_$argv[1]
end

function ${fn}_allowed -S
    set -l made (string escape --style=regex -- $given | string join '|')
    string match -rv -- '^[^\\t]*,(?:'$made'),' $argv
end

function ${fn}_read -S
    string replace -r -- '\\t.*' '' $argv[1] | read kind least most target mark blockers
end

# Reads the row for the first argument among the others: one that is allowed, if there is one.
function ${fn}_find -S
    set -l wanted (string escape --style=regex -- $argv[1] | string join '\\n')
    set -l found (string match -re -- "\\t$wanted\\t" $argv[2..-1] '')
    set -q found[1]; or return 1
    ${fn}_read (${fn}_allowed $found) $found[-1]
end

function ${fn}_slot -S
    set -l free (${fn}_allowed $slots)
    set -l first
    set -q ended[1]; and set first (string match -- 'trailing*' $free)
    ${fn}_read $first (string match -v -- 'trailing*' $free)
end

function ${fn}_marks -S
    string replace -r -- '\\..*' '' $mark
    echo $mark
end

function ${fn}_value -S
    string match -qr -- '^\\d' $target; or return
    set -l id (${fn}_marks)[1]
    set -l separator
    set choices
    ${fn}_$target
    set -l kind; set -l least; set -l most; set -l target; set -l mark
    ${fn}_find "$argv" $choices; and set -a given $id.$mark
end

# Reads a flag, or a cluster of them. If it holds a value, lead is what comes before that.
function ${fn}_flag -S -a word
    set lead ''
    set -l name (string match -r -- '^[^=]+(?==)' $word)
    if ${fn}_find $word $flags
        test $kind = glued; and set lead $word
        set -a given (${fn}_marks)
        return 0
    else if set -q name[1]; and ${fn}_find "$name" $flags
        set lead $name=
        set -a given (${fn}_marks)
        return 0
    end
    for stem in (string replace -rf -- '^glued.*?\\t(.*)\\t.*' '$1' $flags '')
        if ${fn}_starts $stem $word
            ${fn}_flag $stem
            return 0
        end
    end
    string match -qr -- '^-[^-]' $word; or return 1
    set -l cluster
    set -l done -
    for letter in (string sub -s 2 -- $word | string split '')
        ${fn}_find -$letter $flags; or return 1
        set -a cluster (${fn}_marks)
        set done $done$letter
        if test $kind = glued; or test $most != 0 -a "x$done" != "x$word"
            set lead $done
            ${fn}_starts $done= $word; and set lead $done=
            break
        end
    end
    set -a given $cluster
    return 0
end

# Whether one of the other arguments starts with the first.
function ${fn}_starts
    set -l start (string escape --style=regex -- $argv[1] | string join '\\n')
    set -q argv[2]; and string match -qr -- "^$start" $argv[2..-1]
end`;

const lineFunctions = (fn: string): string => `# Takes in one finished word.
function ${fn}_step -S -a word
    set -l doubt $unsure
    set unsure
    if test $need -gt 0; or begin; test $room -gt 0; and not string match -qr -- '^-\\D' $word; end
        set need (math $need - 1)
        set room (math $room - 1)
        ${fn}_value $word
        return
    end
    set room 0
    if not set -q ended[1]
        if contains -- $word --
            set ended 1
            return
        end
        ${fn}_slot
        if set -q open[1]; and test $kind != before; and ${fn}_find $word $verbs
            ${fn}_enter $target
            return
        else if ${fn}_flag $word
            if test -n "$lead"
                set need (math $least - 1)
                set room $need
                ${fn}_value (string sub -s (string length -- "x$lead") -- $word)
            else
                set need $least
                set room $most
                test $kind = unsure; and set unsure 1
            end
            return
        else if string match -qr -- '^-\\D' $word
            string match -q -- '*=*' $word; or set unsure 1
            return
        end
        # Where a command could stand, a word after a flag that may take a value is that value.
        set -q doubt[1] open[1] verbs[1]; and return
    end
    ${fn}_slot
    if not contains $kind before beside
        set -q fallback[1]; and ${fn}_enter $fallback
        set open
        set -q stops[1]; and set ended 1
    end
    set -a given (${fn}_marks)
    ${fn}_value $word
end

# Offers the allowed rows, among the other arguments, whose word starts with a pattern.
function ${fn}_offer -S
    set -q argv[2]; or return
    set -a offers (${fn}_allowed $argv[2..-1] | string replace -rf -- "^[^\\t]*\\t(?=$argv[1])" '')
end

# Offers the values for the unfinished word. In a list such as a,b, the items before the last join lead.
function ${fn}_offer_values -S -a word
    if string match -qr -- '^\\d' $target
        set -l separator
        set choices
        ${fn}_$target
        ${fn}_offer . $choices
        set -q separator[1]; or return
        set -l items (string split -rm1 -- $separator (string sub -s (string length -- "x$lead") -- "$word"))
        set -q items[2]; and set lead "$lead$items[1]$separator"
    else
        set paths $target
    end
end

# Sets offers, paths and lead for the unfinished word.
function ${fn}_finish -S -a word
    set lead ''
    if test $need -gt 0; or begin; test $room -gt 0; and not string match -q -- '-*' $word; end
        ${fn}_offer_values "$word"
        return
    end
    if not set -q ended[1]; and test -n "$word"
        ${fn}_offer (string sub -l 1 -- $word | string escape --style=regex) $flags
        if ${fn}_flag $word
            set -l longer '^'(string escape --style=regex -- $word)'[^\\t]'
            not string match -q -- '*=*' $word; and string match -qr -- "$longer" $offers ''; and set lead ''
            if test -n "$lead"
                set offers
                ${fn}_offer_values "$word"
                return
            end
        end
    else if not set -q ended[1]
        ${fn}_offer '[[:alnum:]]' $flags
    end
    ${fn}_slot
    not set -q ended[1]; and set -q open[1]; and test $kind != before; and ${fn}_offer . $verbs
    ${fn}_offer_values "$word"
    if not set -q ended[1]; and string match -q -- '-*' $word
        set paths none
    else if set -q unsure[1]; and test $paths != file
        set paths any
    else if test -z "$ended$word$offers" -a $kind$paths = resttext
        ${fn}_offer . $flags
    end
end`;

/**
 * The fish functions that go through the typed words and work out what to offer. sh-rows.ts and sh-walk.ts
 * have the same steps for bash and zsh, so a change here must be made there too.
 */
export const fishWalker = (prefix: string): string => `${rowFunctions(prefix)}\n\n${lineFunctions(prefix)}`;
