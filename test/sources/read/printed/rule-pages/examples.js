import { rowsUnder } from "../read-lines.js";

const exampleLines = rowsUnder("Examples");

export default {
  "an example goes on after a backslash or a pipe": {
    text: exampleLines`
      kiln list |
        kiln fire \\
        --fast
      kiln cool
    `,
    reads: { examples: [{ command: "kiln list |\n  kiln fire \\\n  --fast" }, { command: "kiln cool" }] },
  },
  // The second line begins with the program's name, but stands in the column of the descriptions.
  "a call begins an example": {
    text: exampleLines`
      kiln fire   Heat the pots until the
                  kiln glows
      $ ls pots
      cat pots | sort | kiln load
    `,
    reads: {
      examples: [
        { command: "kiln fire", description: "Heat the pots until the kiln glows" },
        { command: "ls pots" },
        { command: "cat pots | sort | kiln load" },
      ],
    },
  },
  "a comment describes the next example": {
    text: exampleLines`
      kiln fire
      # Let the pots rest
      kiln cool
    `,
    reads: {
      examples: [{ command: "kiln fire" }, { command: "kiln cool", description: "Let the pots rest" }],
    },
  },
  "any program after a shell comment": {
    text: exampleLines`
      # See what was fired
      cat firing.log

      - Heat the pots
        once they are dry
      kiln fire
    `,
    reads: {
      examples: [
        { command: "cat firing.log", description: "See what was fired" },
        { command: "kiln fire", description: "Heat the pots once they are dry" },
      ],
    },
  },
  "an example in two columns is wrapped": {
    text: exampleLines`
      kiln fire --cone 6   Heat the pots with no
      --fast               soak at the end of the
                           firing
    `,
    reads: {
      examples: [
        {
          command: "kiln fire --cone 6 --fast",
          description: "Heat the pots with no soak at the end of the firing",
        },
      ],
    },
  },
  "a lead-in describes the next example": {
    text: exampleLines`
        kiln load
      Heat the pots
        kiln fire
        Let them rest:
        kiln cool
    `,
    reads: {
      examples: [
        { command: "kiln load" },
        { command: "kiln fire", description: "Heat the pots" },
        { command: "kiln cool", description: "Let them rest:" },
      ],
    },
  },
  "output below a prompt": {
    text: exampleLines`
      $ kiln count
      twelve pots
      $ kiln fire
          Heat the pots
    `,
    reads: {
      examples: [
        { command: "$ kiln count\ntwelve pots" },
        { command: "$ kiln fire", description: "Heat the pots" },
      ],
    },
  },
  // It takes two lines that end in mid-sentence to show that a page is wrapped.
  "the rest of a wrapped command": {
    text: exampleLines`
      kiln fire --cone 6 --pots mug bowl
      vase
      kiln cool --hours 9 --pots mug jug
      plate
      kiln load --shelf 2 --pots mug jug
      Put two pots in
    `,
    reads: {
      examples: [
        { command: "kiln fire --cone 6 --pots mug bowl vase" },
        { command: "kiln cool --hours 9 --pots mug jug plate" },
        { command: "kiln load --shelf 2 --pots mug jug", description: "Put two pots in" },
      ],
    },
  },
  "words below a command": {
    text: exampleLines`
      kiln fire
          Heat all of the pots on the shelves
          (slowly)
      kiln cool
          mug.pot
    `,
    reads: {
      examples: [
        { command: "kiln fire", description: "Heat all of the pots on the shelves (slowly)" },
        { command: "kiln cool\n    mug.pot" },
      ],
    },
  },
  "any other line below a command": {
    text: exampleLines`
      Load from a list:
      kiln load <<END
      blue mug
      END
    `,
    reads: { examples: [{ command: "kiln load <<END\nblue mug\nEND", description: "Load from a list:" }] },
  },
};
