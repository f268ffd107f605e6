import { createRenderer } from "helpwright";

const helpOption = { flags: ["-h", "--help"], description: "Help" };
export const kiln = {
  name: "kiln",
  options: [
    { flags: ["-t", "--top"], metavar: "C", description: "Heat", default: 900, env: "TOP" },
    { flags: ["--vent"], description: "Open the vent" },
    helpOption,
  ],
  commands: [
    {
      name: "fire",
      aliases: ["f"],
      summary: "Fire all that stands on the shelves",
      deprecated: true,
      options: [helpOption, { flags: ["--slow"], description: "Slowly" }],
    },
  ],
};
export const override = (name, display) => createRenderer().override(name, display);
