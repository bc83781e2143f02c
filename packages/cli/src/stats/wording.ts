import { formatDuration, kindNote, oneLine, shorten } from '../../../core/src/internal/cli';
import { counted, formatCount } from '../terminal';
import type { Figures, Summary } from './statistics';

export const COLUMNS: readonly string[] = ['count', 'failed', 'p50', 'p95', 'p99'];

const MAX_NAME = 60;

export function cellsOf({ count, failureRate, p50, p95, p99 }: Figures): string[] {
  return [formatCount(count), formatRate(failureRate), ...[p50, p95, p99].map(formatDuration)];
}

export function titleOf(figures: Figures): string {
  const note = kindNote(figures);
  return shorten(oneLine(note ? `${figures.name} (${note})` : figures.name), MAX_NAME);
}

export function headlineOf({ runs, failed, from, to }: Summary): string {
  return oneLine(`${counted(runs, 'run')} logged, ${formatCount(failed)} failed, from ${from} to ${to}`);
}

/** Rounding never hides that something failed, or that something did not. */
function formatRate(rate: number): string {
  if (rate === 0 || rate === 1) return `${rate * 100}%`;
  if (rate < 0.001) return '<0.1%';
  return rate > 0.999 ? '>99.9%' : `${(rate * 100).toFixed(1)}%`;
}
