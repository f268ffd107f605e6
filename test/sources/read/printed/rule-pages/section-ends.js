import { page } from "../../../../support/index.js";

export default {
  "text back at the heading's margin": {
    text: page`
      Usage: kiln

      Glazes:
        ash   Runs
      Never open a warm kiln.
    `,
    reads: {
      sections: [{ title: "Glazes", blocks: [{ label: "ash", text: "Runs" }] }],
      summary: "Never open a warm kiln.",
    },
  },
};
