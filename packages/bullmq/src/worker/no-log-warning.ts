import type { OperationClass, OperationRunner } from '../../../core/src/index';
import { commitLogOf, flatten, settingsBehind, warn } from '../../../core/src/internal/bullmq';
import { plansOf } from './registry';

const warned = new WeakSet<object>();

/** Warns once for each runner, however many workers share it. */
export function warnIfNoCommitLog(runner: OperationRunner): void {
  if (commitLogOf(settingsBehind(runner)) || warned.has(runner)) return;
  warned.add(runner);
  warn(
    'no_commit_log',
    'This worker has transactions and no commit log, so one may commit twice if the worker dies or stalls around its ' +
      'COMMIT. Give the runner `commitLog: { migrate: true }`.',
  );
}

/** Sees only the listed operations. For an unlisted inner one, the warning comes when its first transaction runs. */
export function hasTransactions(operations: readonly OperationClass[]): boolean {
  return operations.flatMap(plansOf).some(({ steps }) => flatten(steps).some(({ kind }) => kind === 'transaction'));
}
