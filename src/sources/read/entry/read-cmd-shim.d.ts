declare module "read-cmd-shim" {
  /** `sync` gives the path that a shim starts, relative to the shim's folder. It throws for any other file. */
  const readCmdShim: { sync(path: string): string };
  export default readCmdShim;
}
