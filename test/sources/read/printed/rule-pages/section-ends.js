import { page } from "../../../../support/index.js";

export default {
  "text back at the heading's margin": {
    text: page`
      Usage: kiln

      Glazes:
          ash   Runs
      celadon   Turns green
      Never open a warm kiln.
    `,
    reads: {
      sections: [
        {
          title: "Glazes",
          blocks: [
            { label: "ash", text: "Runs" },
            { label: "celadon", text: "Turns green" },
          ],
        },
      ],
      summary: "Never open a warm kiln.",
    },
  },
  "a blank line ends the options of a sentence": {
    text: page`
      Usage: kiln

      These options need gas:
        --burn   Light the burner

        --vent   Let air in
        --flue   Let smoke out

        --help   Show this page
    `,
    reads: {
      options: [
        { flags: ["--burn"], description: "Light the burner", group: "These options need gas" },
        { flags: ["--vent"], description: "Let air in", group: "These options need gas" },
        { flags: ["--flue"], description: "Let smoke out", group: "These options need gas" },
        { flags: ["--help"], description: "Show this page" },
      ],
    },
  },
  "options after the examples": {
    text: page`
      Usage: kiln

      Examples:
        kiln mug

        kiln jug   Fire a jug

        --fast   Skip the soak
    `,
    reads: {
      examples: [{ command: "kiln mug" }, { command: "kiln jug", description: "Fire a jug" }],
      options: [{ flags: ["--fast"], description: "Skip the soak" }],
    },
  },
};
