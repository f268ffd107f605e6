// oclif loads commands only from a file, so each random program is put here first.
module.exports = { current: {} };
