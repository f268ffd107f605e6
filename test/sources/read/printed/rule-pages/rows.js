import { belowUsage, commandRows, optionRows, rowsUnder } from "../read-lines.js";

const glazeRows = rowsUnder("Glazes");

const glazes = (...blocks) => [{ title: "Glazes", blocks }];
const FAST = { flags: ["--fast"], description: "Skip the soak" };
const VENT = { flags: ["--vent"], description: "Let air in" };

export default {
  "examples have no rows": {
    text: belowUsage`
      Examples:

        --fast mug   Fire a mug in a hurry
    `,
    reads: { options: undefined },
  },
  "a command line goes on after a backslash": {
    text: belowUsage`
      Gas:
        $ kiln --burn \\
            --vent
    `,
    reads: { options: undefined, sections: [{ title: "Gas", blocks: ["$ kiln --burn \\\n    --vent"] }] },
  },

  "flags that a text quotes": {
    text: belowUsage`
      Help topics:
        --wet   Why wet pots burst
    `,
    reads: {
      options: undefined,
      sections: [{ title: "Help topics", blocks: [{ label: "--wet", text: "Why wet pots burst" }] }],
    },
  },
  "a dash in a table of other things": {
    text: belowUsage`
      Shelves:
        N-M      From shelf N to shelf M
        -M       Up to shelf M
        N-       From shelf N up
        --fast   Skip the soak
    `,
    reads: {
      options: [
        {
          ...FAST,
          group: {
            title: "Shelves",
            description: "N-M      From shelf N to shelf M\n-M       Up to shelf M\nN-       From shelf N up",
          },
        },
      ],
    },
  },

  "a lone dash outside a list": {
    text: belowUsage`
      Arguments:
        POT   What to fire
        -     Read the pots from standard input

      Logs:
        FILE   A file

        -      Standard output
    `,
    reads: {
      options: [
        { metavar: "POT", description: "What to fire" },
        { flags: ["-"], description: "Read the pots from standard input" },
      ],
      sections: [
        {
          title: "Logs",
          blocks: [
            { label: "FILE", text: "A file" },
            { label: "-", text: "Standard output" },
          ],
        },
      ],
    },
  },
  "a description beside the flags": {
    text: belowUsage`
      Fires pots.
      --fast   Skip the soak
    `,
    reads: { options: [FAST] },
  },
  "flags in brackets are a synopsis": {
    text: optionRows`
      [--fast]

      --fast   Skip the soak
      [--dry]
      --vent   Let air in
    `,
    reads: { options: [FAST, { flags: ["--dry"] }, VENT] },
  },
  "flags in a list of options": {
    text: belowUsage`
      Options:
      --fast skips the soak
      --vent lets air in

      Gas options:
        --burn lights the burner

      --burn needs an open flue.
    `,
    reads: {
      options: [
        { flags: ["--fast"], description: "skips the soak" },
        { flags: ["--vent"], description: "lets air in" },
        { flags: ["--burn"], description: "lights the burner", group: "Gas options" },
      ],
    },
  },
  "flags above an indented description": {
    text: belowUsage`
      Fires pots.
      --fast
          Skip the soak
    `,
    reads: { options: [FAST] },
  },
  "flags and a capital under a heading": {
    text: belowUsage`
      Gas:
        --vent Let air in

      Safety:
        --vent is needed indoors.

        --vent MUST also be given in a shed.
    `,
    reads: { options: [{ ...VENT, group: "Gas" }] },
  },
  "flags in a paragraph": {
    text: belowUsage`
      Safety:
        A gas kiln that stands indoors always needs
        --vent
    `,
    reads: { options: undefined },
  },
  "flags alone on their line": {
    text: belowUsage`
      Gas:
        --vent
    `,
    reads: { options: [{ flags: ["--vent"], group: "Gas" }] },
  },
  "flags above another option's row": {
    text: belowUsage`
        --fast
        --vent
    `,
    reads: { options: [{ flags: ["--fast"] }, { flags: ["--vent"] }] },
  },

  "a gap after a term": {
    text: glazeRows`
      ash   Runs
    `,
    reads: { sections: glazes({ label: "ash", text: "Runs" }) },
  },
  "a line in a list of names": {
    text: belowUsage`
      Arguments:
        POT

      Commands:
        load SHELF
    `,
    reads: {
      options: [{ metavar: "POT" }],
      commands: [{ name: "load", usage: "kiln load SHELF", printed: true }],
    },
  },
  "one word above an indented description": {
    text: glazeRows`
      ash
        Runs
      Others:
        None so far
    `,
    reads: { sections: glazes({ label: "ash", text: "Runs" }, "Others:\n  None so far") },
  },
  "a name and a dash": {
    text: glazeRows`
      ash - runs
    `,
    reads: { sections: glazes({ label: "ash", text: "runs" }) },
  },

  "a line no deeper than the term": {
    text: glazeRows`
      ash
        Runs
      tin
        Turns white
    `,
    reads: { sections: glazes({ label: "ash", text: "Runs" }, { label: "tin", text: "Turns white" }) },
  },
  "a lone flag that is set in one column too far": {
    text: optionRows`
      --fast

        Skip the soak

       --vent

        Let air in
    `,
    reads: { options: [FAST, VENT] },
  },
  "flags to the left of the description": {
    text: optionRows`
      -f, --fast    Skip the soak, as with
                    --soak=0
          --dry
      -c, --cone N      Heat to this cone
                --vent  Let air in
    `,
    reads: {
      options: [
        { flags: ["-f", "--fast"], description: "Skip the soak, as with --soak=0" },
        { flags: ["--dry"] },
        { flags: ["-c", "--cone"], metavar: "N", description: "Heat to this cone" },
        VENT,
      ],
    },
  },
  "an option's row below a term with no description": {
    text: optionRows`
      -q, -s, --quiet
              --dry
      -w, -x, -y, --wet
                  --vent   Let air in
    `,
    reads: {
      options: [
        { flags: ["-q", "-s", "--quiet"] },
        { flags: ["--dry"] },
        { flags: ["-w", "-x", "-y", "--wet"] },
        VENT,
      ],
    },
  },
  "a shorter term that is set flush right": {
    text: glazeRows`
      temmoku-red   Turns brown
              ash   Runs
    `,
    reads: {
      sections: glazes({ label: "temmoku-red", text: "Turns brown" }, { label: "ash", text: "Runs" }),
    },
  },
  "a note that is set in a little": {
    // The first note is close enough to its description's column to be a part of it.
    text: optionRows`
      --fast  Skip the soak

            Thick pots may crack.
      --vent      Let air in

            Never open a warm kiln.
    `,
    reads: {
      options: [{ flags: ["--fast"], description: "Skip the soak\n\nThick pots may crack." }, VENT],
      footer: ["Never open a warm kiln."],
    },
  },
  "an argument's row among long flags": {
    text: optionRows`
      -f, --fast   Skip the soak
          POT      What to fire
    `,
    reads: {
      options: [
        { flags: ["-f", "--fast"], description: "Skip the soak" },
        { metavar: "POT", description: "What to fire" },
      ],
    },
  },

  "the column of the description above": {
    text: glazeRows`
      ash     Runs
      celadon Turns green
      Stir each of them well.
    `,
    reads: {
      sections: glazes(
        { label: "ash", text: "Runs" },
        { label: "celadon", text: "Turns green" },
        "Stir each of them well.",
      ),
    },
  },
  "a bracket below the bracket that opens the description above": {
    text: optionRows`
      --vent    [gas] Let air in
      --stoking [wood] Add logs
      --fast    Skip the soak
      --soaking [MINUTES]
    `,
    reads: {
      options: [
        { flags: ["--vent"], description: "[gas] Let air in" },
        { flags: ["--stoking"], description: "[wood] Add logs" },
        FAST,
        { flags: ["--soaking"], metavar: "MINUTES", optionalValue: true, attached: false },
      ],
    },
  },
  "the column of the description below": {
    text: glazeRows`
      celadon Turns green
      ash     Runs
    `,
    reads: { sections: glazes({ label: "celadon", text: "Turns green" }, { label: "ash", text: "Runs" }) },
  },
  "the column at which a command's description goes on": {
    text: commandRows`
      load <pot> Put a pot on the lowest shelf that
                 has room
    `,
    reads: {
      commands: [
        {
          name: "load",
          usage: "kiln load <pot>",
          summary: "Put a pot on the lowest shelf that has room",
          printed: true,
        },
      ],
    },
  },
  "a capital after a command's name": {
    text: commandRows`
      load Fill the shelves
    `,
    reads: { commands: [{ name: "load", summary: "Fill the shelves", printed: true }] },
  },
};
