// Someone who knows only what a page says, and types command lines from it.

/** Splits at the spaces outside brackets. */
function unitsOf(text) {
  const units = [];
  let depth = 0;
  for (const word of text.split(" ")) {
    units.push(depth > 0 ? `${units.pop()} ${word}` : word);
    depth += word.split(/[[(]/).length - word.split(/[\])]/).length;
  }
  return units;
}

export function readPage(text) {
  const rows = Array.from(
    text.matchAll(/^ +((?:-\w, )?(--?\w+))(\S*(?: \[?<\S+)?)(?: {2,}(.*))?$/gm),
    ([, , flag, value, notes = ""]) => ({ flag, value, notes }),
  ).filter(({ flag }) => flag !== "--help");
  // A usage line must write an option's value as its row does. After that, the flag stands for both.
  const lines = /\nUsage: (.*?)(?:\n\n|$)/s
    .exec(text)[1]
    .split("\n")
    .map((line) => rows.reduce((rest, { flag, value }) => rest.replace(flag + value, flag), line.trim()));
  return { rows, lines: lines.map((line) => unitsOf(line).slice(1)) };
}

export const isRequired = (unit) => /^[-<(]/.test(unit);

/** `choose(n)` gives a number below n. `omitted` is a unit to leave out, with every optional one. */
export function typeLine(units, rows, choose, omitted) {
  const words = [];
  const expected = {};
  let command;
  let count = 0;
  const expect = (key, isList) => {
    expected[key] = Array.from({ length: isList ? 1 + choose(3) : 1 }, () => `v${count++}`);
    return expected[key];
  };
  const typeCommand = (name) => {
    command = name;
    words.push(name);
  };
  const typeOption = (flag) => {
    const { value } = rows.find((row) => row.flag === flag);
    const key = flag.replace(/^-+/, "");
    if (!value || (value.includes("[") && choose(2))) {
      expected[key] = [true];
      return words.push(flag);
    }
    const [joint] = /^[ =]?/.exec(value.replace(/^\[/, ""));
    return words.push(...(flag + joint + expect(key, value.includes("...")).join(" ")).split(" "));
  };
  let hasSkipped = false;
  for (const unit of units) {
    if (unit === omitted || (omitted && !isRequired(unit) && unit.startsWith("["))) continue;
    const bare = unit.replace(/^[[(<]|[\])>]?(?:\.\.\.)?$/g, "");
    if (unit === "[options]") {
      const free = rows.filter(
        ({ flag, notes }) =>
          !notes.includes("[required]") && !units.some((each) => each.split(/[^-\w]/).includes(flag)),
      );
      for (const { flag, notes } of free)
        if (choose(2) && !words.some((word) => word.startsWith("--") && notes.includes(word)))
          typeOption(flag);
    } else if (bare === "command") {
      if (isRequired(unit) || choose(2)) typeCommand("plain");
    } else if (bare.startsWith("-- ")) {
      const key = /<(\w+)>/.exec(bare)[1];
      if (choose(2) && !hasSkipped) words.push("--", ...expect(key, true));
    } else if (bare.startsWith("-")) {
      const flags = bare.split(" | ");
      if (isRequired(unit) || choose(2)) typeOption(flags[choose(flags.length)]);
    } else if (bare === unit) {
      typeCommand(unit);
    } else if (isRequired(unit) || (!hasSkipped && choose(2))) {
      words.push(...expect(bare, unit.endsWith("...") && !omitted));
    } else {
      hasSkipped = true;
    }
  }
  return { words, expected, command };
}
