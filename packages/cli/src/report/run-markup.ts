import type { LogRecord } from '../../../core/src/index';
import { formatDuration, oneLine, reasonOf, type TraceRow, traceRows } from '../../../core/src/internal/cli';
import { hasFailure } from '../read/filter';
import { type Detail, detailsOf, idsOf, rootOf } from '../trace/run-details';
import { type Markup, markup } from './html';

/** A line in the list of runs, which opens to the run's waterfall. */
export function runMarkup(record: LogRecord): Markup {
  const rows = traceRows(rootOf(record));
  const end = rows.reduce((latest, { span }) => Math.max(latest, span ? span.start + span.duration : 0), 0);
  const details = detailsOf(record, { frames: Infinity, characters: Infinity });
  const failure = record.exceptions?.[0] ?? record.errors?.[0] ?? record.warnings?.[0];
  const tone = record.status === 'ok' && failure ? 'doubt' : rows[0]?.tone;

  return markup`<details class="run" data-failed="${String(hasFailure(record))}" data-duration="${record.duration}">
<summary>
<time>${oneLine(record.start).replace('T', ' ')}</time>
<span class="status ${tone}">${oneLine(record.status)}</span>
<b>${oneLine(record.operation)}</b>
<span class="reason">${failure && oneLine(`${failure.step}: ${reasonOf(failure)}`)}</span>
<span class="number">${formatDuration(record.duration)}</span>
</summary>
<div class="body">
<p class="ids">${idsOf(record).join(' · ')}</p>
<div class="waterfall">${rows.map((row) => rowMarkup(row, end))}</div>
${details.map(detailMarkup)}
</div>
</details>
`;
}

function rowMarkup({ branch, stem, mark, tone, name, note, message, span }: TraceRow, end: number): Markup {
  const percent = (time: number) => (end > 0 ? (Math.max(time, 0) / end) * 100 : 0).toFixed(2);
  const bar = span && markup`<i style="left:${percent(span.start)}%;width:${percent(span.duration)}%"></i>`;
  const remark = note && markup` <small>(${note})</small>`;
  const reason = message && markup`<p class="message ${tone}"><s>${stem}</s><span>${message}</span></p>`;
  return markup`<div class="row ${tone}"><span class="label"><s>${branch}</s><em>${mark}</em> ${name}${remark}</span>
<span class="number">${span && formatDuration(span.duration)}</span> <span class="lane">${bar}</span></div>${reason}
`;
}

function detailMarkup({ label, text, more, isFailure }: Detail): Markup {
  const rest = more.map((line) => markup`\n<small>${line.startsWith('at ') ? '    ' : '  '}${line}</small>`);
  return markup`<pre class="${isFailure ? 'bad' : 'idle'}"><em>${label}</em> ${text}${rest}</pre>\n`;
}
