import { runDue } from '../recovery/deferred';
import { afterTransaction, hasAfterTransaction } from '../recovery/rollback';
import { summaryOf } from '../run/call';
import type { Frame } from '../run/frame';
import { runsAbove } from '../run/identity/identity';
import { accepts, runAttempts } from '../steps/attempts';
import { runInTransaction } from '../steps/in-transaction';
import { inScopeToJoin } from '../steps/left-running';
import { runTasks } from '../steps/sequence';
import { findAdapter, type TransactionAdapter } from '../transaction/adapter';
import type { Scope, ScopeOutcome } from '../transaction/scope';
import type { Block, BlockRun } from './block';
import { saveValues } from './saved-values';

/** Decides when the hooks that were queued inside, and the rollbacks that waited for the end, are to run. */
function passOnJournal(block: BlockRun, attempt: Frame, scope: Scope, outcome: ScopeOutcome): void {
  const isOutermost = scope.outermost === scope;
  // A savepoint's hooks wait for the enclosing transaction. An independent transaction has committed, so its hooks must
  // run even if the enclosing one rolls back.
  if (outcome === 'committed' && (isOutermost || scope.options.independent) && attempt.journal) {
    const owner = scope.outermost.outcome ? scope : scope.outermost;
    afterTransaction(owner).add({ hooks: attempt.journal.hooks.splice(0) });
  }
  if (!scope.outermost.outcome || !hasAfterTransaction(scope)) return;

  const { undo, hooks } = afterTransaction(scope);
  // When the run is halting, waiting rollbacks join its own, to keep the order newest first.
  if (outcome === 'rolledBack' && undo.length > 0) attempt.openJournal().add({ undo: undo.splice(0) });
  if (undo.length + hooks.length === 0) return;
  const earlier = block.afterwards;
  block.afterwards = async (parent, lastIndex) => {
    await earlier?.(parent, lastIndex);
    await runDue(parent, { undo, hooks }, lastIndex + 1);
  };
}

async function runOnce(block: BlockRun, attempt: Frame, adapter: TransactionAdapter): Promise<void> {
  const { adapter: _adapter, retry: _retry, ...options } = block.plan.options;
  const outcome = await runInTransaction(attempt, adapter, options, () => runTasks(block.tasks, attempt), block);
  const { recorded = [], span, scope } = attempt;

  // A failure that @Success tolerated has still rolled the block back, so it halts the run after all.
  if (!attempt.halted) for (const failure of recorded) failure.halts = attempt.halted = true;
  const own = recorded.filter(({ failure }) => failure.step === 'transaction');
  if (outcome === 'unknown') attempt.run.shared.unknownCommits++;
  const isUnlogged = outcome === 'committed' && attempt.repeat && !attempt.repeat.block;
  if (isUnlogged && !attempt.journal?.undo.length && scope?.sql?.mayHaveWritten !== false) {
    for (const { identity } of runsAbove(attempt.run)) if (identity) identity.hasUnloggedPivot = true;
  }
  block.outcome = outcome;
  block.message = summaryOf(own);
  if (span !== block.frame.span) span?.close(outcome, block.message);
  passOnJournal(block, attempt, scope as Scope, outcome);
}

async function runBlock(block: BlockRun): Promise<void> {
  const { frame, plan } = block;
  const { retry, independent } = plan.options;
  // The run has checked that every block has its adapter.
  const adapter = findAdapter(frame.run.settings.transaction, plan.options.adapter) as TransactionAdapter;

  const isSavepoint = !independent && frame.scope?.innermostOn(adapter) !== undefined;
  if (!retry || isSavepoint) {
    const attempt = frame.child();
    await runOnce(block, attempt, adapter);
    return frame.absorb(attempt);
  }

  await runAttempts(frame, {
    name: 'transaction',
    retry,
    span: frame.span,
    run: (attempt) => runOnce(block, attempt, adapter),
    reset: saveValues(frame, plan),
    shouldRetry({ scope, recorded = [] }) {
      const { on } = retry;
      if (frame.isHalted) return false;
      return on
        ? recorded.some(({ failure }) => 'cause' in failure && accepts(on, failure.cause))
        : !!scope?.conflicted;
    },
  });
}

export const transaction: Block = (block) =>
  inScopeToJoin(block.frame, () => runBlock(block), block.plan.options.independent);
