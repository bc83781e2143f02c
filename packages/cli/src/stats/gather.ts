import type { Invocation } from '../arguments';
import { fieldOf } from '../read/entry';
import { type Reading, readLog } from '../read/read-log';
import { counted, type Terminal } from '../terminal';
import { Attempts } from './attempts';
import type { Run } from './run';

/** Reads a log for figures: each run goes to `count` once it is known whether its job was tried again. */
export async function gather(
  invocation: Invocation,
  terminal: Terminal,
  key: string | undefined,
  count: (run: Run) => void,
): Promise<Reading> {
  const attempts = new Attempts(count);
  const reading = await readLog(invocation, terminal, ({ matches, others }) => {
    for (const { record } of others) attempts.add(record, undefined);
    for (const entry of matches) {
      attempts.add(entry.record, { record: entry.record, value: key === undefined ? key : fieldOf(entry, key) });
    }
  });
  attempts.end();
  if (attempts.miscounted === 0) return reading;
  const note = `Up to ${counted(attempts.miscounted, 'attempt')} of jobs count as runs of their own: too many jobs had failed in between.`;
  return { ...reading, notes: [...reading.notes, note] };
}
