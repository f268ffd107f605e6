declare module "markdown-it-emoji/lib/data/*" {
  const table: Readonly<Record<string, string | string[]>>;
  export default table;
}
