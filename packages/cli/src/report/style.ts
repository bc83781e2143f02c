const BASE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --panel: #fff; --line: #e1e4e9; --text: #1b2028; --soft: #5d6675;
  --good: #187a4a; --bad: #c62a35; --undone: #946200; --doubt: #8440c4; --refused: #0b7285; --blue: #3559d1;
  --amber: #e0a020;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1217; --panel: #171b22; --line: #2a303b; --text: #e3e7ee; --soft: #97a1b1;
    --good: #4cc38a; --bad: #ff6b74; --undone: #e5b14b; --doubt: #c79bf5; --refused: #4fc3dc; --blue: #8fa8ff;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 1100px; margin: 0 auto; padding: 24px 16px 96px; background: var(--page); color: var(--text); font: 14px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 22px; }
h2 { margin: 24px 0 8px; font-size: 16px; }
h3 { margin: 10px 0 2px 32px; font-size: 12px; color: var(--soft); }
p { margin: 2px 0; overflow-wrap: anywhere; }
button { padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: left; cursor: pointer; }
header p, time, small, output, th, .ids, .reason, .heading, .ended, .plot, .axis, #none { color: var(--soft); }
header .note { color: var(--undone); }
small { font-size: inherit; }
em { font-style: normal; }
em, .toned { color: var(--tone); }
s { text-decoration: none; white-space: pre; color: var(--soft); opacity: 0.6; }
.good, .is-ok { --tone: var(--good); } .bad, .is-crashed { --tone: var(--bad); } .undone, .is-failed { --tone: var(--undone); }
.doubt, .is-aborted { --tone: var(--doubt); } .idle, .is-retried { --tone: var(--soft); }
.is-invalid { --tone: var(--refused); } .is-partial { --tone: var(--blue); }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.status { color: var(--tone); background: color-mix(in srgb, var(--tone) 12%, transparent); border-radius: 12px; font-size: 12px; font-weight: 600; text-align: center; }

.panel { background: var(--panel); border: 1px solid var(--line); border-radius: 8px; overflow-x: auto; }
.panel > * + * { border-top: 1px solid var(--line); }
summary { position: relative; padding: 6px 16px 6px 32px; cursor: pointer; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary::before { content: '›'; position: absolute; top: 6px; left: 14px; color: var(--soft); }
[open] > summary::before { rotate: 90deg; }
summary:hover, .row:hover, .step:hover, .error:hover { background: var(--page); }
`;

const CHART = `
.timeline { margin-top: 16px; }
.legend { display: flex; flex-wrap: wrap; gap: 8px; padding: 10px 16px; }
.legend button { padding: 3px 12px; font-size: 13px; }
.legend [aria-pressed='true'] { background: var(--tone); color: var(--panel); }
.plot { position: relative; padding: 8px 16px; font-size: 12px; }
.scale.second { position: absolute; top: 166px; pointer-events: none; }
#chart { position: relative; display: flex; touch-action: pan-y; user-select: none; }
#chart button { flex: 1; min-width: 0; display: grid; grid-template-rows: 134px 44px; row-gap: 26px; }
#chart button:hover, #chart [aria-pressed='true'] { background: color-mix(in srgb, var(--blue) 18%, transparent); }
#chart span { display: flex; flex-direction: column; justify-content: flex-end; padding: 16px 6% 0; border-bottom: 1px solid var(--line); }
#chart span + span { padding-top: 0; }
#chart i { min-height: 2px; background: var(--tone, color-mix(in srgb, var(--soft) 60%, transparent)); }
#chart .is-ok { background: color-mix(in srgb, var(--good) 28%, transparent); }
#chart .is-failed, .is-failed .spark i { background: var(--amber); }
mark { position: absolute; top: 0; bottom: 0; padding-left: 4px; border-left: 1px dashed var(--text); background: none; color: var(--text); font-weight: 600; line-height: 14px; white-space: nowrap; pointer-events: none; }
.ticks, .axis { position: relative; height: 20px; }
.ticks span, .axis span { position: absolute; padding-left: 3px; border-left: 1px solid var(--line); white-space: nowrap; }
`;

const FIGURES = `
.figures { display: flex; align-items: center; padding: 6px 16px 6px 32px; }
.title { flex: 1; min-width: 0; overflow-wrap: anywhere; }
.figures .number { flex: 0 0 clamp(66px, 9vw, 92px); }
summary .title { font-weight: 600; }
.step { padding-block: 1px; padding-left: 48px; }
.operation[open] { padding-bottom: 10px; }
.ended { margin: 6px 16px 0 32px; }
.ended em { margin-right: 10px; white-space: nowrap; }
.error { display: grid; grid-template-columns: 64px minmax(0, 1fr) 150px; column-gap: 10px; width: 100%; padding: 3px 16px 3px 32px; }
.error[aria-pressed='true'] { background: color-mix(in srgb, var(--tone) 12%, transparent); }
.text { overflow-wrap: anywhere; }
.error small { grid-column: 2; display: flex; flex-wrap: wrap; column-gap: 10px; font-size: 12px; }
.error b { color: var(--text); }
.spark { grid-area: 1 / 3 / 3; align-self: center; display: flex; align-items: flex-end; height: 26px; border-bottom: 1px solid var(--line); }
.spark i { flex: 1; background: var(--tone); }
.table { overflow-x: auto; padding: 6px 16px 6px 32px; }
table { width: 100%; border-collapse: collapse; }
th { font-weight: 400; }
th + th, td + td { padding-left: 16px; }
.words { text-align: left; white-space: pre-wrap; }
.words:first-child { white-space: pre; }
.words:last-child { width: 100%; min-width: 220px; overflow-wrap: anywhere; }
`;

const RUNS = `
.controls { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; margin-bottom: 8px; }
#search { flex: 1 1 260px; padding: 7px 12px; font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
.run:not([open]) { content-visibility: auto; contain-intrinsic-size: auto 34px; }
.run > summary { display: grid; grid-template-columns: auto 64px auto minmax(0, 1fr) 70px; gap: 0 12px; align-items: center; }
time { font: 12px var(--mono); }
.reason, .run b { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.body { padding: 2px 16px 14px 32px; font: 12.5px/20px var(--mono); }
.waterfall { display: grid; grid-template-columns: auto auto minmax(200px, 1fr); column-gap: 16px; margin: 6px 0; }
.axis { grid-column: -2; margin-right: 2px; border-bottom: 1px solid var(--line); font-size: 11px; }
.row { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; }
.label { white-space: pre; }
.row:not(.good) small { color: var(--tone); }
.lane { position: relative; margin-right: 2px; }
.lane i { position: absolute; top: 4px; height: 12px; min-width: 2px; border-radius: 2px; background: var(--tone); }
.message { grid-column: 1 / -1; display: flex; margin: 0; color: var(--tone); contain: inline-size; }
pre { margin: 4px 0 0; font: inherit; white-space: pre-wrap; overflow-wrap: anywhere; }
#choices { position: fixed; inset: auto 0 0; display: flex; gap: 12px; justify-content: center; align-items: center; padding: 8px 16px; background: var(--panel); border-top: 1px solid var(--line); }
#chips { display: flex; flex-wrap: wrap; gap: 4px 8px; min-width: 0; }
#chips button { max-width: min(100%, 420px); padding: 3px 12px; border-radius: 14px; background: color-mix(in srgb, var(--blue) 18%, transparent); overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
#chips button::before { content: '× '; }
#jump { color: var(--blue); font-weight: 600; white-space: nowrap; }
`;

/** On a phone, what stood side by side stands one above the other. */
const NARROW = `
@media (max-width: 660px) {
  body { padding-inline: 8px; font-size: 13px; }
  summary, .figures, .error, .table, .body { padding-left: 20px; padding-right: 8px; }
  summary::before { left: 8px; }
  .step { padding-left: 28px; }
  th + th, td + td { padding-left: 9px; }
  h3, .ended { margin-left: 20px; }
  .p50, .p99, .ticks span:nth-child(even), .axis span:nth-child(even):not(:last-child) { display: none; }
  .figures .number { flex-basis: 52px; }
  .figures .p95 { flex-basis: 62px; }
  .error { grid-template-columns: 52px minmax(0, 1fr); padding-left: 8px; }
  .spark { grid-area: 3 / 2; height: 18px; }
  .run > summary { grid-template-columns: 60px minmax(0, 1fr) auto; column-gap: 8px; }
  .run time, .reason { grid-column: 1 / -1; order: 1; }
  .body { padding-left: 8px; font-size: 11.5px; }
  .waterfall { grid-template-columns: minmax(0, 1fr) auto; column-gap: 8px; }
  .label { overflow: hidden; text-overflow: ellipsis; }
  .axis, .lane { grid-column: 1 / -1; }
  .lane { height: 5px; }
  .lane i { top: 0; height: 4px; }
}
`;

export const STYLE: string = BASE + CHART + FIGURES + RUNS + NARROW;
