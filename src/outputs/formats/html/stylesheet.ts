export const STYLESHEET = `
:root { color-scheme: light dark; --text: #1d2329; --page: #fff; --muted: #57616b; --panel: #f3f5f7;
  --line: #d9dee3; --name: #0a5f8f; --value: #1d6b36 }
@media (prefers-color-scheme: dark) {
  :root { --text: #e1e6eb; --page: #14181c; --muted: #9ba6b1; --panel: #1e242a; --line: #323b44;
    --name: #74c3f2; --value: #86d49e }
}
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 76rem; padding: 1rem; background: var(--page); color: var(--text);
  font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: anywhere }
main { flex: 1; min-width: 0; max-width: 58rem; margin: 0 auto }
h1, h2, h3, h4, h5, h6 { margin: 1.8rem 0 .5rem; line-height: 1.25 }
h1 { margin-top: 1rem }
p, pre, dl { margin: .6rem 0 }
a { color: var(--name) }
code, pre { font: .9em/1.5 ui-monospace, Menlo, Consolas, monospace }
pre code { font: inherit }
pre { padding: .7rem .9rem; border-radius: 6px; background: var(--panel); overflow-x: auto }
pre.usage { white-space: pre-wrap }
.piece { display: inline-block }
.command, .flag { color: var(--name) }
.metavar { color: var(--value) }
.note { color: var(--muted) }
.chapter { margin-top: 2.5rem; border-top: 2px solid var(--line) }
dl > div { padding: .4rem 0; border-top: 1px solid var(--line) }
dl > div:has(> dt:target) { background: var(--panel) }
dt a[href] { color: inherit; text-decoration-color: var(--muted) }
dt a.self:not(:hover, :focus) { text-decoration: none }
dd { margin: 0 0 0 1.2rem }
dd > :first-child { margin-top: 0 }
dd > :last-child { margin-bottom: 0 }
nav { max-height: 10rem; overflow-y: auto; padding: .5rem .9rem; border-radius: 6px; background: var(--panel) }
nav ul { margin: 0; padding-left: 1rem; list-style: none }
nav > ul { padding: 0 }
nav a { display: block; padding: .1rem 0; text-decoration: none }
nav a:hover, nav a[aria-current] { font-weight: bold }
@media (min-width: 52rem) {
  body { display: flex; gap: 2.5rem; align-items: flex-start }
  nav { position: sticky; top: 1rem; width: 14rem; max-height: calc(100vh - 2rem) }
  section > dl > div { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2fr) }
}
`;

/**
 * For a subcommand's linked file. On a phone the navigation is made taller, so that the current page's link
 * is in view.
 */
export const LINKED_STYLES = `@media (width < 52rem) { nav { max-height: 15rem } }
`;

export const TABLE_STYLES = `table { margin: .6rem 0; border-collapse: collapse }
th, td { padding: .2rem .7rem; border: 1px solid var(--line); text-align: start }
`;

export const RIGHT_TO_LEFT_STYLES = `dd { margin: 0 1.2rem 0 0 }
nav ul { padding: 0 1rem 0 0 }
nav > ul { padding: 0 }
`;
