import { formatDuration, oneLine, type TraceRow, traceRows } from '../../../core/src/internal/cli';
import { hasFailure } from '../read/entry';
import type { Run } from '../stats/run';
import { type Detail, detailsOf, firstReasonOf, idsOf, rootOf } from '../trace/run-details';
import { type Markup, markup, toneOf } from './html';

const MAX_TICKS = 4;

/** A line in the list of runs, which opens to the run's waterfall. `key` is that of `--by`. */
export function runMarkup(
  { record, isRetried, value }: Run,
  key: string | undefined,
  errorIds: readonly number[],
): Markup {
  const rows = traceRows(rootOf(record));
  const end = rows.reduce((latest, { span }) => Math.max(latest, span ? span.start + span.duration : 0), 0);
  const details = detailsOf(record, { frames: Infinity, characters: Infinity });
  const status = isRetried ? 'retried' : record.status;
  const tone = toneOf(status === 'ok' && record.warnings ? 'partial' : status);
  const ids = new Set([...idsOf(record), ...(value === undefined ? [] : [oneLine(`${key}=${value}`)])]);

  return markup`<details class="run" data-failed="${String(hasFailure(record))}" data-duration="${record.duration}"
data-status="${status}" data-start="${Date.parse(record.start)}" data-errors="${errorIds.join(' ')}">
<summary>
<time>${oneLine(record.start).replace('T', ' ')}</time>
<span class="status ${tone}">${oneLine(status)}</span>
<b>${oneLine(record.operation)}</b>
<span class="reason">${firstReasonOf(record)}</span>
<span class="number">${formatDuration(record.duration)}</span>
</summary>
<div class="body">
<p class="ids">${[...ids].join(' · ')}</p>
<div class="waterfall">${axisMarkup(end)}${rows.map((row) => rowMarkup(row, end))}</div>
${details.map(detailMarkup)}
</div>
</details>
`;
}

/** Ticks at 1, 2 or 5 times a power of ten. */
function axisMarkup(end: number): Markup | undefined {
  if (end < 0.001) return undefined;
  const power = 10 ** Math.floor(Math.log10(end / MAX_TICKS));
  const step = power * ([1, 2, 5].find((factor) => end / (factor * power) <= MAX_TICKS + 1) ?? 10);
  const [unit, size] = step >= 1000 ? ['s', 1000] : ['ms', 1];
  const times = Array.from({ length: MAX_TICKS + 1 }, (_, index) => index * step).filter((time) => time < end * 0.85);
  const ticks = times.map(
    (time) =>
      markup`<span style="left:${((time / end) * 100).toFixed(2)}%">${Number((time / size).toPrecision(3))}${time > 0 && ` ${unit}`}</span>`,
  );
  return markup`<div class="axis">${ticks}</div>`;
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
