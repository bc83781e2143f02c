import type { Status } from '../../core/src/index';
import type { Color } from '../../core/src/internal/cli';

/** From harmless to alarming. */
export const STATUSES: readonly Status[] = ['ok', 'partial', 'invalid', 'failed', 'aborted', 'crashed'];

const COLORS = new Map<string, Color>([
  ['ok', 'green'],
  ['partial', 'blue'],
  ['invalid', 'cyan'],
  ['failed', 'yellow'],
  ['aborted', 'magenta'],
  ['retried', 'dim'],
]);

export function colorOf(status: string): Color {
  return COLORS.get(status) ?? 'red';
}
