export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --panel: #fff; --line: #e1e4e9; --text: #1b2028; --soft: #5d6675;
  --good: #187a4a; --bad: #c62a35; --undone: #946200; --doubt: #8440c4;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1217; --panel: #171b22; --line: #2a303b; --text: #e3e7ee; --soft: #97a1b1;
    --good: #4cc38a; --bad: #ff7b83; --undone: #e5b14b; --doubt: #c79bf5;
  }
}
* { box-sizing: border-box; }
body { max-width: 1100px; margin: 0 auto; padding: 24px 16px 48px; background: var(--page); color: var(--text); font: 14px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 22px; }
h2 { margin: 24px 0 8px; font-size: 16px; }
h3 { margin: 10px 0 2px 32px; font-size: 12px; color: var(--soft); }
p { margin: 2px 0; }
header p, time, small, output, .ids, .reason, .heading { color: var(--soft); }
header .note { color: var(--undone); }
small { font-size: inherit; }
em { font-style: normal; color: var(--tone); }
s { text-decoration: none; white-space: pre; color: var(--soft); opacity: 0.6; }
.good { --tone: var(--good); } .bad { --tone: var(--bad); } .undone { --tone: var(--undone); }
.doubt { --tone: var(--doubt); } .idle { --tone: var(--soft); }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.alarming { color: var(--bad); }

.panel { background: var(--panel); border: 1px solid var(--line); border-radius: 8px; overflow-x: auto; }
.panel > * { min-width: 600px; }
.panel > * + * { border-top: 1px solid var(--line); }
summary { position: relative; cursor: pointer; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary::before { content: '›'; position: absolute; left: 14px; color: var(--soft); }
[open] > summary::before { rotate: 90deg; }
summary:hover, .row:hover, .step:hover { background: var(--page); }

.figures { display: grid; grid-template-columns: 1fr repeat(5, clamp(72px, 10vw, 92px)); align-items: center; padding: 6px 16px 6px 32px; }
summary .title { font-weight: 600; }
.step { padding-block: 1px; padding-left: 48px; }
.operation[open] { padding-bottom: 10px; }
ul { margin: 0; padding: 0 16px 0 48px; list-style: none; overflow-wrap: anywhere; }

.controls { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; margin-bottom: 8px; }
#search { flex: 1 1 260px; padding: 7px 12px; font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
.run > summary { display: grid; grid-template-columns: auto 64px auto minmax(0, 1fr) 70px; gap: 12px; align-items: center; padding: 6px 16px 6px 32px; }
time { font: 12px var(--mono); }
.status { color: var(--tone); background: color-mix(in srgb, var(--tone) 12%, transparent); border-radius: 10px; font-size: 12px; font-weight: 600; text-align: center; }
.reason { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.body { padding: 2px 16px 14px 32px; font: 12.5px/20px var(--mono); }
.waterfall { display: grid; grid-template-columns: auto auto minmax(200px, 1fr); column-gap: 16px; margin: 6px 0; }
.row { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; }
.label { white-space: pre; }
.row:not(.good) small { color: var(--tone); }
.lane { position: relative; margin-right: 2px; }
.lane i { position: absolute; top: 4px; height: 12px; min-width: 2px; border-radius: 2px; background: var(--tone); }
.message { grid-column: 1 / -1; display: flex; margin: 0; color: var(--tone); contain: inline-size; overflow-wrap: anywhere; }
pre { margin: 4px 0 0; font: inherit; white-space: pre-wrap; overflow-wrap: anywhere; }
`;
