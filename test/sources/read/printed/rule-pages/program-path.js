import { page } from "../../../../support/index.js";

export default {
  "libtool's name for the program": {
    text: "Usage: lt-kiln POT",
    name: "kiln",
    reads: { usage: ["kiln POT"] },
  },
  "a script that goes by another name": {
    text: "Usage: main.py POT",
    name: "kiln",
    reads: { usage: ["kiln POT"] },
  },
  // The default names that very file, so it keeps its path.
  "the program's path": {
    text: page`
      Usage: build/kiln [options]

      Options:
        --worker FILE  What build/kiln starts [default: build/kiln]
    `,
    reads: {
      usage: ["kiln [options]"],
      options: [
        { flags: ["--worker"], metavar: "FILE", description: "What kiln starts", default: "build/kiln" },
      ],
    },
  },
};
