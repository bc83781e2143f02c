import type { Call, Run, Transaction } from './world';

export const halted = (run: Run): boolean => !['ok', 'partial'].includes(run.result!.status);

/** A savepoint and all that encloses it, innermost first. */
export function chainOf(transaction: Transaction | undefined): Transaction[] {
  return transaction ? [transaction, ...chainOf(transaction.parent)] : [];
}

export const rolledBack = (transaction: Transaction | undefined): boolean =>
  chainOf(transaction).some(({ state }) => state === 'rolledBack');

/** The calls that a run is inside of, innermost first. */
export function callersOf(run: Run): Call[] {
  return run.caller ? [run.caller, ...callersOf(run.caller.run)] : [];
}

/**
 * Why work done in `run`, in `transaction`, must not stand, nearest reason first: a run that halted, an attempt
 * that was repeated, or a transaction that rolled back. With no reason, it must stand.
 */
export function reasonsToUndo(run: Run, transaction: Transaction | undefined): object[] {
  const { caller } = run;
  const inherited = chainOf(caller?.transaction);
  const own = chainOf(transaction).filter((each) => each.state === 'rolledBack' && !inherited.includes(each));
  return [
    ...own,
    ...(halted(run) ? [run] : []),
    ...(caller?.retried ? [caller] : []),
    ...(caller ? reasonsToUndo(caller.run, caller.transaction) : []),
  ];
}

export function canBeUndone({ outcome, spec, transaction }: Call): boolean {
  return (
    outcome === 'completed' && !!spec.rollback && !(spec.rollback.undoes === 'database' && rolledBack(transaction))
  );
}
