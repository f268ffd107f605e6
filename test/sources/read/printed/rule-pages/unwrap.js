import { page } from "../../../../support/index.js";

/** Sets a text below an option that shows the page to be wrapped at 40 columns. */
const wrappedAt40 = (text) => `Usage: kiln

Options:
  -s  Warm the chamber slowly, so that a
      damp pot has time to dry before it
      can crack

${text}`;

export default {
  "yargs chopped a word": {
    text: page`
      Options:
        --soak  Hold the peak until the last g
                laze has melted, and then cool
                 the chamber as slowly as the
                thickest glaze on a pot allows
                                     [boolean]
    `,
    reads: {
      options: [
        {
          flags: ["--soak"],
          description:
            "Hold the peak until the last glaze has melted, and then cool the chamber as slowly as the thickest glaze on a pot allows",
        },
      ],
    },
  },
  "yargs cut a long list of values": {
    text: page`
      Options:
        --glazes  What to dip the pots in
        [array] [default: ["ash","celadon","te
                                      nmoku"]]
    `,
    reads: {
      options: [
        {
          flags: ["--glazes"],
          metavar: "array",
          repeatable: true,
          description: "What to dip the pots in",
          default: ["ash", "celadon", "tenmoku"],
          defaultText: '["ash","celadon","tenmoku"]',
        },
      ],
    },
  },
  "a word broken at its hyphen": {
    text: wrappedAt40(page`
      Load only pots that have been bisque-
      fired, and never mix any of the low-
      and high-fire clays on a single shelf.
    `),
    reads: {
      footer: [
        "Load only pots that have been bisque-fired, and never mix any of the low- and high-fire clays on a single shelf.",
      ],
    },
  },
  "Chinese and Japanese have no spaces": {
    text: page`
      Usage: kiln

      棚に並んだ器を順番に焼き、釉薬が溶けるまで温度を保ってから、窯全体をゆっく
      りと冷まします。焼成中は扉に鍵がかかり、冷めるまで開けられません。
    `,
    reads: {
      summary:
        "棚に並んだ器を順番に焼き、釉薬が溶けるまで温度を保ってから、窯全体をゆっくりと冷まします。焼成中は扉に鍵がかかり、冷めるまで開けられません。",
    },
  },
  "a path that is too long for a line": {
    text: wrappedAt40(page`
      Plans are read from /usr/share/kiln/sche
      dules/stoneware/reduction, then kiln.ini
      in the studio.
    `),
    reads: {
      footer: [
        "Plans are read from /usr/share/kiln/schedules/stoneware/reduction, then kiln.ini in the studio.",
      ],
    },
  },

  "after a line of code": {
    text: wrappedAt40(page`
      $ kiln fire --cone 6 --shelf top mugs
      fires the mugs on the top shelf.
    `),
    reads: { footer: ["$ kiln fire --cone 6 --shelf top mugs\nfires the mugs on the top shelf."] },
  },
  "before a line of code": {
    text: wrappedAt40(page`
      A cold kiln can be started with
      $ kiln fire

      Only the owner of a kiln has a right to
      export its logs.
    `),
    reads: {
      footer: [
        "A cold kiln can be started with\n$ kiln fire",
        "Only the owner of a kiln has a right to export its logs.",
      ],
    },
  },
  "in an indented block that is no prose": {
    text: wrappedAt40(page`
      To fire all that is dry, run this:

          ls shelf/*.pot | dry-only > load.txt
          xargs kiln < load.txt

          The dry pots go in with --load, and
          the others wait.
    `),
    reads: {
      footer: [
        "To fire all that is dry, run this:\n\n    ls shelf/*.pot | dry-only > load.txt\n    xargs kiln < load.txt\n\n    The dry pots go in with --load, and the others wait.",
      ],
    },
  },
  "before a bullet": {
    text: wrappedAt40(page`
      Things to check before every firing
      - the vent is open, and nothing is on it
      - the door is shut

      A full firing takes one night and a day
      - or longer in winter.
    `),
    reads: {
      footer: [
        "Things to check before every firing\n- the vent is open, and nothing is on it\n- the door is shut",
        "A full firing takes one night and a day - or longer in winter.",
      ],
    },
  },
  "between names with dashes": {
    text: wrappedAt40(page`
      ash - runs down the side of a tall pot
      celadon - pools in all the carved lines
        shino - crawls wherever it is laid on
        thickly
    `),
    reads: {
      footer: [
        "ash - runs down the side of a tall pot\nceladon - pools in all the carved lines\n  shino - crawls wherever it is laid on thickly",
      ],
    },
  },
  "between items that begin alike": {
    text: wrappedAt40(page`
      Run "kiln fire" to start a new firing.
      Run "kiln cool" to end it, or press the
      Run button twice.
    `),
    reads: {
      footer: [
        'Run "kiln fire" to start a new firing.\nRun "kiln cool" to end it, or press the Run button twice.',
      ],
    },
  },
  "between lines that begin with a flag": {
    text: wrappedAt40(page`
      --dry warms every pot before it is fired
      --vent stays shut, and so does the other
      --flue
    `),
    reads: {
      footer: ["--dry warms every pot before it is fired\n--vent stays shut, and so does the other --flue"],
    },
  },
  "back at the margin of a hanging item": {
    text: wrappedAt40(page`
      cone=N sets how hot the chamber gets at
             the peak of the whole firing run
      soak=N holds the peak
    `),
    reads: {
      footer: [
        "cone=N sets how hot the chamber gets at the peak of the whole firing run\nsoak=N holds the peak",
      ],
    },
  },
  "before a command below a bullet": {
    text: wrappedAt40(page`
      - List the pots that are dry
            ls shelf/dry
      - Fire them as soon as there is
        room

      Glaze them when they are
        cold.
    `),
    reads: {
      footer: [
        "- List the pots that are dry\n      ls shelf/dry\n- Fire them as soon as there is room",
        "Glaze them when they are cold.",
      ],
    },
  },

  "before a warning": {
    text: wrappedAt40(page`
      The door unlocks when the firing ends
      WARNING: the pots are still hot
    `),
    reads: { footer: ["The door unlocks when the firing ends\nWARNING: the pots are still hot"] },
  },
  "before a sentence about a placeholder": {
    text: wrappedAt40(page`
      GLAZE can be ash, celadon or tenmoku
      CONE is a number from 1 to 10

      No pot gets a second coat unless its own
      GLAZE is thin.
    `),
    reads: {
      footer: [
        "GLAZE can be ash, celadon or tenmoku\nCONE is a number from 1 to 10",
        "No pot gets a second coat unless its own GLAZE is thin.",
      ],
    },
  },
  "between addresses": {
    text: wrappedAt40(page`
      Recipes for glazes are collected under
      /usr/share/kiln/glaze-recipes/ash
      /usr/share/kiln/glaze-recipes/celadon
    `),
    reads: {
      footer: [
        "Recipes for glazes are collected under /usr/share/kiln/glaze-recipes/ash\n/usr/share/kiln/glaze-recipes/celadon",
      ],
    },
  },
  "after a closing bracket": {
    text: wrappedAt40(page`
      Pots dry for a week (or two)
      mugs need longer

      Lids are fired (unglazed)
      with their jars.
    `),
    reads: {
      footer: [
        "Pots dry for a week (or two)\nmugs need longer",
        "Lids are fired (unglazed) with their jars.",
      ],
    },
  },
  "before a capital that would have fitted": {
    text: wrappedAt40(page`
      Pots are fired in the order given
      Broken ones are skipped, except on every
      Monday.
    `),
    reads: {
      footer: ["Pots are fired in the order given\nBroken ones are skipped, except on every Monday."],
    },
  },
  "before a capital on a page that is not wrapped": {
    text: page`
      Usage: kiln

      Fire every pot that stands on the shelves of the drying room
      Broken pots are skipped
    `,
    reads: {
      summary: "Fire every pot that stands on the shelves of the drying room",
      description: "Broken pots are skipped",
    },
  },
  "before a word that opens sentences": {
    text: wrappedAt40(page`
      Pots are fired in the order of loading
      The door stays locked until they cool.
      This takes a day.
    `),
    reads: {
      footer: [
        "Pots are fired in the order of loading\nThe door stays locked until they cool. This takes a day.",
      ],
    },
  },

  "a row's description goes on below it": {
    text: wrappedAt40(page`
      ash    runs down
             tall pots
      shino  crawls
    `),
    reads: { footer: ["ash    runs down tall pots\nshino  crawls"] },
  },
  "after a row": {
    text: wrappedAt40(page`
      ash    runs down a tall pot
      other glazes stay in place
    `),
    reads: { footer: ["ash    runs down a tall pot\nother glazes stay in place"] },
  },
  "before a row": {
    text: wrappedAt40(page`
      Two glazes come with every new kiln
      celadon  pools
      ash      runs
    `),
    reads: { footer: ["Two glazes come with every new kiln\nceladon  pools\nash      runs"] },
  },
  "a bullet that is wrapped with no indentation": {
    text: wrappedAt40(page`
      - Open the vent before the chamber gets
      warm
      - Shut the door and turn its key twice.
      Nothing else is needed.
    `),
    reads: {
      footer: [
        "- Open the vent before the chamber gets warm\n- Shut the door and turn its key twice.\nNothing else is needed.",
      ],
    },
  },
  "after a bullet": {
    text: wrappedAt40(page`
      - Open the vent before the chamber is
        warm
      - Shut the door and lock it
      kiln does the rest.
    `),
    reads: {
      footer: [
        "- Open the vent before the chamber is warm\n- Shut the door and lock it\nkiln does the rest.",
      ],
    },
  },

  "after a line that is set far in": {
    text: wrappedAt40(page`
      A plan has one step on each line:
              ramp 150 until 600 then hold 20
      Steps run in order.
    `),
    reads: {
      footer: [
        "A plan has one step on each line:\n        ramp 150 until 600 then hold 20\nSteps run in order.",
      ],
    },
  },
  "a colon opens a block": {
    text: wrappedAt40(page`
      A plan for a slow firing looks like so:
        ramp 60

      One thing matters more than any other:
      patience.
    `),
    reads: {
      footer: [
        "A plan for a slow firing looks like so:\n  ramp 60",
        "One thing matters more than any other: patience.",
      ],
    },
  },
  "between labelled lines": {
    text: wrappedAt40(page`
      ash: runs down the side of a tall pot
      and may well stick it to the shelf below
      shino: crawls
    `),
    reads: {
      footer: [
        "ash: runs down the side of a tall pot and may well stick it to the shelf below\nshino: crawls",
      ],
    },
  },
  "before an indented label": {
    text: wrappedAt40(page`
      A glaze is one of
        ash: runs

      Cones have a number,
        6: stoneware
    `),
    reads: { footer: ["A glaze is one of\n  ash: runs", "Cones have a number, 6: stoneware"] },
  },
  "before a label with a capital": {
    text: wrappedAt40(page`
      Pots are fired in the order of loading.
      Exit status: 0 if none cracked

      A potter who is in a hurry should read
      Firing Fast: a guide.
    `),
    reads: {
      footer: [
        "Pots are fired in the order of loading.\nExit status: 0 if none cracked",
        "A potter who is in a hurry should read Firing Fast: a guide.",
      ],
    },
  },
  "between an address and a capital": {
    text: wrappedAt40(page`
      Recipes are at https://kiln.example/ash
      Plans are at https://kiln.example/plans
      and in the studio.
    `),
    reads: {
      footer: [
        "Recipes are at https://kiln.example/ash\nPlans are at https://kiln.example/plans and in the studio.",
      ],
    },
  },
  "after an address in angle brackets": {
    text: wrappedAt40(page`
      Read the guide <https://kiln.example/a>
      or ask at the studio

      The recipes at <https://kiln.example/b>
      are free.
    `),
    reads: {
      footer: [
        "Read the guide <https://kiln.example/a>\nor ask at the studio",
        "The recipes at <https://kiln.example/b> are free.",
      ],
    },
  },

  // Only the first line of the last paragraph is indented, as in a book.
  "a full line": {
    text: wrappedAt40(page`
      Be patient.

        Every firing ends with a long and slow
      cooling.
    `),
    reads: { footer: ["Be patient.\n\n  Every firing ends with a long and slow cooling."] },
  },
  "a line that ends in mid-sentence": {
    text: wrappedAt40(page`
      Never open the
      door of a warm kiln.
    `),
    reads: { footer: ["Never open the door of a warm kiln."] },
  },
  "a sentence that ends before the edge": {
    text: wrappedAt40(page`
      Pots are fired in one load.
      kiln then locks the door.

      Wet pots are put aside then.
      kiln dries them.
    `),
    reads: {
      footer: [
        "Pots are fired in one load.\nkiln then locks the door.",
        "Wet pots are put aside then. kiln dries them.",
      ],
    },
  },
  "a line that is nearly full": {
    text: wrappedAt40(page`
      Stoneware matures at around
      1200C in most kilns.

      Glazes melt at four heats
      1000C, 1100C, 1200C, 1300C
    `),
    reads: {
      footer: [
        "Stoneware matures at around 1200C in most kilns.",
        "Glazes melt at four heats\n1000C, 1100C, 1200C, 1300C",
      ],
    },
  },
  "half a line of prose above a small letter": {
    text: wrappedAt40(page`
      Wet pots may burst
      in a firing.

      keep the vent wide open
      keep the door shut

      Studio notes
      chapter two
    `),
    reads: {
      footer: [
        "Wet pots may burst in a firing.",
        "keep the vent wide open\nkeep the door shut",
        "Studio notes\nchapter two",
      ],
    },
  },
};
