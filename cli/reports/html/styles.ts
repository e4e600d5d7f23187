import { matrixStyles } from './matrix';

const palette = `
:root {
  color-scheme: light;
  --page: #f5f6f8; --card: #fff; --well: #f2f4f7; --line: #dfe3e8; --ink: #1b2230; --soft: #566072; --link: #1f55c4;
  --passed: #17703f; --failed: #bb2431; --warned: #8a5800; --error: #7a3db8; --skipped: #5d6779;
  --critical: #8f1033; --high: #bb2431; --medium: #8a5800; --low: #3d5f8f;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    color-scheme: dark;
    --page: #10141b; --card: #191e28; --well: #222935; --line: #303948; --ink: #e6e9ef; --soft: #a2acbc; --link: #8fb4ff;
    --passed: #5fca8d; --failed: #ff8b90; --warned: #e9b654; --error: #c7a1f7; --skipped: #9aa5b6;
    --critical: #ff7a9c; --high: #ff8b90; --medium: #e9b654; --low: #9db9e2;
  }
}
.passed { --tone: var(--passed) } .failed { --tone: var(--failed) } .warned { --tone: var(--warned) }
.error { --tone: var(--error) } .skipped, .none { --tone: var(--skipped) }
.critical { --tone: var(--critical) } .high { --tone: var(--high) } .medium { --tone: var(--medium) } .low { --tone: var(--low) }
`;

const base = `
* { box-sizing: border-box; margin: 0; min-width: 0 }
[hidden] { display: none !important }
body {
  max-width: 74rem; margin: auto; padding: 0 1.5rem; background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: 0.9375rem/1.5 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
}
a { color: var(--link); text-underline-offset: 0.15em }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; border-radius: 4px }
b, h1, h2, h3, h4, h5, dt { font-weight: 600 }
h2 { font-size: 1.125rem }
h5, dt { font-size: 0.8125rem; color: var(--soft) }
ul, ol { padding: 0; list-style: none }
pre, code { font: 0.8125rem/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace }
pre { margin-top: 0.25rem; padding: 0.6rem 0.75rem; border-radius: 6px; background: var(--well); white-space: pre-wrap }
img { max-width: 100%; border: 1px solid var(--line) }
summary, button, label { cursor: pointer }
button, select, [type=search], label {
  padding: 0.4rem 0.7rem; border: 1px solid var(--line); border-radius: 8px; background: var(--card); color: inherit; font: inherit;
}
header { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 0 1rem; padding: 1.1rem 0 }
main { display: grid; gap: 1rem }
footer { padding: 1.5rem 0 2.5rem }
.skip:not(:focus) { position: absolute; clip-path: inset(50%) }
.small { font-size: 0.8125rem; font-weight: 400; color: var(--soft) }
.quiet, .why { color: var(--soft) }
.card, .verdict { padding: 1.1rem 1.4rem; border: 1px solid var(--line); border-radius: 12px; background: var(--card) }
.card > h2 { display: flex; justify-content: space-between; align-items: baseline; margin-bottom: 0.5rem }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 24rem), 1fr)); gap: 1rem; align-items: start }
.badge, .standing { padding: 0.05rem 0.5rem; border-radius: 1rem; font-size: 0.75rem; font-weight: 600; white-space: nowrap }
.badge { flex: none; color: var(--tone); background: color-mix(in srgb, var(--tone) 11%, transparent); text-align: center }
.standing { border: 1px solid var(--line); color: var(--soft); white-space: normal }
.bar { display: block; width: 100%; height: 0.45rem; border-radius: 1rem; background: var(--well) }
.bar path { fill: var(--tone) }
.bar .skipped { opacity: 0.35 }
`;

const firstScreen = `
.verdict { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: center; gap: 0.9rem 2rem; border-left: 6px solid var(--tone) }
h1 { font-size: 2rem; line-height: 1.25; letter-spacing: -0.01em; color: var(--tone) }
h1 span { display: block; font-size: 0.9375rem; letter-spacing: 0; color: var(--soft) }
.verdict > :first-child { flex: 1 1 24rem }
.verdict h1 + p { margin-top: 0.2rem; font-size: 1rem }
.reach { flex-basis: 100% }
.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 0.5rem; flex: 0 1 23.5rem }
.tiles li > * {
  display: block; padding: 0.5rem 0; border-radius: 10px; background: color-mix(in srgb, var(--tone) 10%, transparent);
  color: var(--tone); font-size: 0.8125rem; text-align: center; text-decoration: none;
}
.tiles b { display: block; font-size: 1.625rem; line-height: 1.15 }
.tiles .none > * { background: var(--well) }
.tiles .none b { font-weight: 400 }
.tiles .critical > *, .badge.critical { background: var(--tone); color: var(--card) }
.legend { display: flex; flex-wrap: wrap; gap: 0.15rem 1.2rem; margin-top: 0.5rem; font-size: 0.875rem; color: var(--soft) }
.legend b { color: var(--ink) }
.legend li::before { content: ""; display: inline-block; width: 0.6rem; height: 0.6rem; margin-right: 0.4rem; border-radius: 50%; background: var(--tone) }
.legend .share-tested { margin-right: auto; color: var(--ink) }
.legend .share-tested::before { display: none }
.legend .skipped::before { opacity: 0.35 }
.caveats { margin-top: 0.9rem; padding: 0.6rem 0.9rem; border-radius: 8px; background: var(--well) }
@media (min-width: 56rem) { .lead { grid-template-columns: 8fr 5fr } }
.stack { display: grid; gap: 1rem }
.finding { border-top: 1px solid var(--line); scroll-margin-top: 1rem }
.finding > summary { padding: 0.55rem 0 }
.finding h3 { font-size: 0.9375rem; font-weight: 500 }
.finding[open] h3 { font-weight: 600 }
.severity { width: 4.4rem; text-transform: capitalize }
.account { display: grid; gap: 0.3rem; padding: 0 0 0.9rem 1rem }
.account > .why { display: grid; grid-template-columns: 3.9rem 1fr; font-size: 0.875rem }
.account > .why b { color: var(--ink) }
.evidence > summary { width: fit-content; font-size: 0.8125rem; color: var(--link) }
.evidence .body { padding: 0.5rem 0 0 }
.account code { display: inline-block }
.rows { font-size: 0.875rem }
.promises li { display: flex; align-items: baseline; gap: 0.5rem; padding: 0.3rem 0; border-top: 1px solid var(--line); font-size: 0.875rem }
.promises i { flex: none; width: 0.9rem; color: var(--tone); font-style: normal; text-align: center }
.promises b { flex: none; margin-left: auto; font-size: 0.8125rem; color: var(--tone) }
.promises a, .breakdown a { color: inherit; text-decoration-color: color-mix(in srgb, var(--soft) 45%, transparent) }
.promises a:hover, .breakdown a:hover { color: var(--link) }
.order { display: block }
.order + .order { margin-top: 0.25rem }
.later { margin-top: 1.2rem }
.kind { margin: 0.9rem 0 0.3rem; font-size: 0.8125rem; color: var(--tone) }
.more > summary { list-style: none; padding: 0.5rem 0; border-top: 1px solid var(--line); color: var(--link) }
.gap { border-top: 1px solid var(--line) }
.gap summary { padding: 0.35rem 0; font-size: 0.875rem }
.gap summary b { flex: none; margin-left: auto }
.gap li { padding: 0 0 0.4rem 1.1rem; font-size: 0.875rem }
.breakdown { width: 100%; border-collapse: collapse }
.breakdown tr { border-top: 1px solid var(--line) }
.breakdown th { padding: 0.4rem 0; font-weight: 400; text-align: left }
.breakdown td { padding-left: 0.7rem; font-size: 0.8125rem; text-align: right }
.trouble { display: flex; flex-wrap: wrap; gap: 0 0.7rem; font-size: 0.8125rem }
.trouble span { color: var(--tone) }
.share { width: 5rem; min-width: 3.5rem }
.held { width: 1%; white-space: nowrap; font-variant-numeric: tabular-nums }
`;

const scenarios = `
#scenarios { padding-top: 1.2rem; font-size: 1.375rem; outline: none }
#filters, .toggles { display: flex; flex-wrap: wrap; gap: 0.5rem }
#search { flex: 3 1 18rem }
select { flex: 1 1 12rem; width: 12rem }
::placeholder { color: var(--soft) }
.toggles { flex-basis: 100% }
.toggles b { color: var(--tone) }
.toggles input { accent-color: var(--tone); vertical-align: -0.1em }
.toggles label:has(:checked) { border-color: var(--tone) }
.feature > h3 { font-size: 1.125rem }
.rule { margin-top: 1rem }
.rule > :not(.scenario):has(+ .scenario) { margin-bottom: 0.5rem }
.scenario { border-top: 1px solid var(--line); scroll-margin-top: 1rem }
:is(.scenario, .exchange, .gap, .finding) > summary { display: flex; align-items: baseline; gap: 0.6rem; list-style: none }
:is(.scenario, .exchange, .gap, .finding) > summary::-webkit-details-marker { display: none }
:is(.scenario, .exchange, .gap, .finding) > summary::before {
  content: ""; flex: none; width: 0.4rem; height: 0.4rem; border: solid var(--soft); border-width: 0 1.5px 1.5px 0;
  transform: translateY(-0.1rem) rotate(-45deg);
}
:is(.scenario, .exchange, .gap, .finding)[open] > summary::before { transform: translateY(-0.2rem) rotate(45deg) }
.scenario > summary { padding: 0.45rem 0 }
.scenario > summary .badge { min-width: 4.3rem }
.scenario > summary .small { flex: none }
.name { flex: 1 }
summary:hover .name { color: var(--link) }
.body { display: grid; gap: 0.7rem; padding: 0.3rem 0 1.2rem 1rem }
.reason, dl > div { padding: 0.6rem 0.8rem; border-radius: 8px; background: var(--well); white-space: pre-wrap }
.reason, dl > .actual { background: color-mix(in srgb, var(--tone) 9%, transparent) }
dl.columns { gap: 0.5rem; align-items: stretch }
.steps li { padding: 0.1rem 0 0.1rem 0.8rem; border-left: 3px solid var(--line) }
.steps .step-stopped { border-color: var(--tone) }
.step-stopped > b, .step-stopped > .small { color: var(--tone) }
.step-not-run { color: var(--soft) }
.trace { margin-top: -0.4rem; border: 1px solid var(--line); border-radius: 8px }
.trace li + li { border-top: 1px solid var(--line) }
.exchange > summary { flex-wrap: wrap; row-gap: 0; padding: 0.35rem 0.8rem }
.exchange > div { margin: 0.3rem 0.8rem 0.8rem }
.timing { margin-left: auto }
.command { display: grid; grid-template-columns: 1fr auto; align-items: end; gap: 0 0.5rem }
.command button { padding: 0.15rem 0.6rem; font-size: 0.8125rem }
.command pre { grid-column: 1 / -1 }
`;

const otherMedia = `
@media screen and (max-width: 36rem) {
  body { padding: 0 0.7rem }
  h1 { font-size: 1.6rem }
  .card, .verdict { padding: 0.9rem }
  .scenario > summary { flex-wrap: wrap; row-gap: 0.1rem }
  .scenario .name { order: 1; flex-basis: 100%; padding-left: 1rem }
  .body, .account { padding-left: 0 }
  .tiles { flex-grow: 1 }
  #search, select { font-size: 1rem }
}
@media print {
  body { max-width: none; padding: 0; background: none; font-size: 10pt; print-color-adjust: exact }
  main, .body { display: block }
  main > *, .body > *, .trace { margin: 0 0 0.6rem }
  html { font-size: 11pt }
  .lead { display: flex; flex-direction: column; align-items: stretch; gap: 0 }
  .stack { display: contents }
  .card:has(.promises) { order: -1 }
  .promises { columns: 2; column-gap: 2rem }
  .finding > summary::before { display: none }
  .account { padding-left: 0 }
  .card { margin-bottom: 0.6rem; padding: 0.5rem 0; border: 0 }
  #filters, button, .skip, .more[open] > summary, .evidence:not([open]) { display: none }
  .finding, .promises li, .verdict, tr, summary, dl, .steps, .command { break-inside: avoid }
  h2, h3, h4, h5, [open] > summary { break-after: avoid }
}
`;

export const styles = palette + base + firstScreen + matrixStyles + scenarios + otherMedia;
