import { createHash } from 'node:crypto';
import type { LogRecord } from '../../../core/src/index';
import { oneLine } from '../../../core/src/internal/cli';
import type { Figures, Summary } from '../stats/statistics';
import { cellsOf, COLUMNS, headlineOf, titleOf } from '../stats/wording';
import { formatCount } from '../terminal';
import { Markup, markup } from './html';
import { runMarkup } from './run-markup';
import { SCRIPT } from './script';
import { STYLE } from './style';

/** The report: one file that loads nothing, and runs no script but its own. */
export function pageOf(summary: Summary, runs: readonly LogRecord[]): string {
  const scriptHash = createHash('sha256').update(SCRIPT).digest('base64');
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>opera-steps report</title>
<style>${new Markup(STYLE)}</style>
<header>
<h1>opera-steps report</h1>
<p>${headlineOf(summary)}</p>
${summary.notes.map((note) => markup`<p class="note">${note}</p>`)}
</header>
<main>
<h2>Operations</h2>
<div class="panel operations">
<div class="figures heading"><span></span>${COLUMNS.map((column) => markup`<span class="number">${column}</span>`)}</div>
${summary.operations.map((operation, index) => operationMarkup(operation, index === 0))}
</div>
<h2>Runs</h2>
<div class="controls">
<input id="search" type="search" aria-label="Search runs" placeholder="Search by operation, step, message or id">
<label><input id="failed" type="checkbox"> Failed only</label>
<label><input id="slowest" type="checkbox"> Slowest first</label>
<output id="shown"></output>
</div>
<div class="panel" id="runs">${runs.map(runMarkup)}</div>
</main>
<script>${new Markup(SCRIPT)}</script>
</html>
`.source;
}

function operationMarkup(operation: Summary['operations'][number], open: boolean): Markup {
  const errors = operation.errors.map(
    ({ count, step, message }) =>
      markup`<li class="bad"><em>${formatCount(count)} ×</em> <span>${oneLine(`${step}: ${message}`)}</span></li>`,
  );
  return markup`<details class="operation"${open && markup` open`}>
<summary class="figures">${figuresMarkup(operation)}</summary>
${operation.steps.map((step) => markup`<div class="figures step">${figuresMarkup(step)}</div>`)}
${errors.length > 0 && markup`<h3>Commonest errors</h3><ul>${errors}</ul>`}
</details>
`;
}

function figuresMarkup(figures: Figures): Markup {
  const cells = cellsOf(figures).map((cell, index) => {
    const alarming = COLUMNS[index] === 'failed' && figures.failed > 0;
    return markup`<span class="number${alarming && ' alarming'}">${cell}</span>`;
  });
  return markup`<span class="title">${titleOf(figures)}</span>${cells}`;
}
