import type { LogRecord } from '../../../core/src/index';
import { formatWaterfall, oneLine } from '../../../core/src/internal/cli';
import type { Invocation } from '../arguments';
import { readLog } from '../read/read-log';
import { toJson } from '../to-json';
import type { Terminal } from '../terminal';
import { detailsOf, type Extent, idsOf, rootOf } from './run-details';

const EXTENT: Extent = { frames: 3, characters: 500 };

export async function traceCommand(invocation: Invocation, terminal: Terminal): Promise<number> {
  const format = (record: LogRecord) => (invocation.flags.json ? toJson(record) : formatRun(record, terminal));
  const { exitCode } = await readLog(invocation, terminal, ({ matches }) =>
    terminal.print(matches.map(({ record }) => format(record)).join('')),
  );
  return exitCode;
}

function formatRun(record: LogRecord, { paint, color, width }: Terminal): string {
  const lines = [
    paint('dim', [oneLine(record.start), ...idsOf(record)].join('  ')),
    formatWaterfall(rootOf(record), { color, width, timings: record.status !== 'late' }),
  ];
  for (const { label, text, more, isFailure } of detailsOf(record, EXTENT)) {
    lines.push(`  ${paint(isFailure ? 'red' : 'dim', label)} ${text}`);
    for (const line of more) lines.push(line.startsWith('at ') ? paint('dim', `      ${line}`) : `    ${line}`);
  }
  return `${lines.join('\n')}\n\n`;
}
