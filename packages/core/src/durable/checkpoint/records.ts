import { withCode } from '../../support/errors';
import type { DueActions, Position } from './format';
import { Replica } from '../serialization/replica';
import type { Change } from '../serialization/tracker';

/** A run's progress, as a worker finds it. */
export interface SavedProgress {
  readonly position?: Position;
  /** Where a new attempt starts. At the first step if left out. */
  readonly restart?: Position;
  readonly debts?: DueActions;
}

/**
 * Which parts of the progress may be read as of a record: only the due actions (`debts`), the position too, or a
 * position that is also a restart point. A record that saved no position may hold values that have changed since the
 * last one, so a position is read as of the record that saved it.
 */
export const Covers = { debts: 0, position: 1, restart: 2 } as const;
export type Covers = (typeof Covers)[keyof typeof Covers];

/** One checkpoint, as job format 2 stores it in the job's log. The changes are those of `{ position, debts }`. */
type Stored = [index: number, covers: Covers, changes: Change[]];

/** Encodes a record as base64, because dashboards show the job's log and the values are not redacted. */
export function writeRecord(...record: Stored): string {
  return Buffer.from(JSON.stringify(record)).toString('base64');
}

export function readRecords(texts: readonly string[]): SavedProgress {
  // Anyone may add lines to a job's log, so those that do not begin like a record are skipped.
  const decoded = texts.map((text) => Buffer.from(text, 'base64').toString());
  const records = decoded.filter((json) => /^\[\d+,\d,/.test(json)).map((json) => JSON.parse(json) as Stored);
  if (records.length === 0 || records.some(([index], expected) => index !== expected)) {
    throw withCode(
      'cannot_resume',
      new Error("Its checkpoints are missing from the job's log, which must not be cleared."),
    );
  }
  const lastThat = (least: Covers): number => records.findLastIndex(([, covers]) => covers >= least);
  const ends = { restart: lastThat(Covers.restart), position: lastThat(Covers.position) };

  const replica = new Replica();
  const current = (): SavedProgress => replica.build() as SavedProgress;
  let restart, position;
  for (const [index, , changes] of records) {
    replica.apply(changes);
    if (index === ends.restart) restart = current().position;
    if (index === ends.position) position = current().position;
  }
  return { restart, position, debts: current().debts };
}
