import { oneLine, type Paint, widthOf } from '../../../core/src/internal/cli';
import type { Invocation } from '../arguments';
import { readLog } from '../read/read-log';
import { formatCount, type Terminal } from '../terminal';
import { toJson } from '../to-json';
import { type Figures, Statistics, type Summary } from './statistics';
import { cellsOf, COLUMNS, headlineOf, titleOf } from './wording';

const GAP = 2;

export async function statsCommand(invocation: Invocation, terminal: Terminal): Promise<number> {
  const statistics = new Statistics();
  const { matched, exitCode } = await readLog(invocation, terminal, (records) => {
    for (const record of records) statistics.add(record);
  });
  const summary = statistics.summary();
  if (invocation.flags.json) await terminal.print(toJson(summary, 2));
  else if (matched > 0) await terminal.print(formatSummary(summary, terminal.paint));
  return exitCode;
}

function formatSummary(summary: Summary, paint: Paint): string {
  const everything = summary.operations.flatMap((operation) => [operation, ...operation.steps]);
  const titleWidth = Math.max(...everything.map((figures) => widthOf(titleOf(figures)))) + 2;
  const table = [COLUMNS, ...everything.map(cellsOf)];
  const widths = COLUMNS.map((_, index) =>
    table.reduce((widest, cells) => Math.max(widest, cells[index]?.length ?? 0), 0),
  );
  const aligned = (cells: readonly string[]) => cells.map((cell, index) => cell.padStart((widths[index] ?? 0) + GAP));

  function row(figures: Figures, indent: string): string {
    const title = indent + titleOf(figures);
    const cells = aligned(cellsOf(figures));
    const painted = cells.map((cell, index) =>
      COLUMNS[index] === 'failed' && figures.failed ? paint('red', cell) : cell,
    );
    return (indent ? title : paint('bold', title)) + ' '.repeat(titleWidth - widthOf(title)) + painted.join('');
  }

  const heading = ' '.repeat(titleWidth) + aligned(COLUMNS).join('');
  const tables = summary.operations.map((operation) => {
    const lines = [paint('dim', heading), row(operation, ''), ...operation.steps.map((step) => row(step, '  '))];
    if (operation.errors.length > 0) lines.push(paint('dim', '  Commonest errors'));
    for (const { count, step, message } of operation.errors) {
      lines.push(`${paint('red', formatCount(count).padStart(9))} × ${oneLine(`${step}: ${message}`)}`);
    }
    return lines.join('\n');
  });
  const preface = [headlineOf(summary), ...summary.notes.map((note) => paint('yellow', note))].join('\n');
  return `${[preface, ...tables].join('\n\n')}\n`;
}
