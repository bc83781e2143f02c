import type { Journal } from '../../run/journal';
import { withCode } from '../../support/errors';
import { commitLogOf } from '../commit-log/commit-log';
import { IncompatibleCheckpointError } from '../errors';
import type { DurableContext } from '../store';
import type { Progress } from './format';
import { restoreJournal } from './journal-reader';
import { checkPlan } from './plan-hash';
import { applyPosition } from './position';

/** Puts the outermost run where a checkpoint left it. Returns what is due, or throws if the checkpoint is unusable. */
export async function restoreProgress(
  saved: Progress,
  { root, store, writer, repeats }: DurableContext,
): Promise<Journal> {
  const { position, debts } = saved;
  if (debts?.unsaved !== undefined) {
    throw withCode(
      'cannot_resume',
      new Error(`A worker died among rollbacks or hooks that could not be saved: ${debts.unsaved}`),
    );
  }
  if (debts?.begun?.length && !commitLogOf(root.settings)) {
    throw new IncompatibleCheckpointError(
      'The run was in a transaction that only a worker with the `commitLog` option can resume.',
    );
  }
  if (position) checkPlan(position, root);
  const waiting = await restoreJournal(position?.ledger, root, store);
  const due = await restoreJournal(debts?.ledger, root, store);
  if (position) applyPosition(position, waiting, root);
  writer.continueFrom(saved);
  await repeats.restore(debts?.history);
  return due;
}
