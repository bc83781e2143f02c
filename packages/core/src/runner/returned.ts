import { inspect } from 'node:util';
import type { Failure, HaltStatus } from '../result/failure';
import { isFake, isResult, type Result, RunResult } from '../result/result';
import { isThenable } from '../support/maybe-async';
import type { Call } from './call';
import { Run } from './run';
import { recordThrown, StepExit } from './thrown-in-step';

/** For an array that holds thenables: all of them settled, so that none outlives its block. */
export function awaitItems(call: Call, items: unknown[]): Promise<unknown[]> | undefined {
  if (!items.some(isThenable)) return undefined;
  return Promise.allSettled(items).then((outcomes) => {
    const values: unknown[] = [];
    for (const outcome of outcomes) {
      if (outcome.status === 'fulfilled') values.push(outcome.value);
      else recordThrown(call, outcome.reason);
    }
    if (values.length === outcomes.length) return values;
    if (call.open) for (const value of values) if (isResult(value)) mergeResult(call, value);
    throw new StepExit(call, 'an item failed');
  });
}

function statusIn(call: Call, { status }: Result, { kind }: Failure): HaltStatus {
  if (kind === 'error' && call.method.kind.name === 'validate') return 'invalid';
  if (status !== 'ok' && status !== 'partial') return status;
  return kind === 'error' ? 'failed' : 'crashed';
}

/** Makes an inner Result's information and failures the call's own. */
export function mergeResult(call: Call, result: Result): void {
  const source = RunResult.sourceOf(result);
  // `return next()` gives the run's own Result, whose failures it has already.
  if (source === call.run) return;
  call.run.addInformation(result.information);
  const here = isFake(result) && { operation: call.run.operation, step: call.method.name };
  for (const failure of result.failures)
    call.adopt(here ? { ...failure, ...here } : failure, statusIn(call, result, failure));
  // A run from `ctx.run` has handed its rollbacks over already; one from `runner.run` has not.
  if (!(source instanceof Run) || source.caller || !source.left) return;
  // A cached Result stands for work that was done before, and is not this run's to undo.
  call.frame.openJournal().add({ undo: source.left.undo.filter(({ order }) => order > call.run.orderAtStart) });
}

/** A returned value with its Results merged into the run and replaced by their outputs. */
export function unwrapResults(call: Call, returned: unknown): unknown {
  const { run, method } = call;
  const { needsResults } = method.kind;

  if (isResult(returned)) {
    const { executions } = returned;
    mergeResult(call, returned);
    call.extras.unwrapped = true;
    // `Result.fail(...)` from a plain step is no inner operation.
    if (method.listed && (needsResults || executions.length > 0))
      run.executed[method.index] = { [method.name]: executions };
    return returned.output;
  }

  if (!Array.isArray(returned) || !(needsResults || returned.some(isResult))) {
    return needsResults ? refuse(call, returned) : returned;
  }
  const results = returned.filter(isResult);
  call.extras.unwrapped = true;
  for (const result of results) mergeResult(call, result);
  if (method.listed) run.executed[method.index] = { [method.name]: results.map(({ executions }) => executions) };
  if (needsResults && results.length < returned.length) {
    return refuse(
      call,
      returned.find((item) => !isResult(item)),
      'an array that holds ',
    );
  }
  return returned.map((item: unknown) => (isResult(item) ? item.output : item));
}

function refuse(call: Call, value: unknown, prefix = ''): undefined {
  const what = typeof value === 'object' && value !== null ? inspect(value, { depth: -1 }) : typeof value;
  const problem = `@InnerOperation must return a Result or an array of Results, not ${prefix}${value === null ? 'null' : what}`;
  call.addException(new TypeError(`${problem}. Return what ctx.run() gives.`));
  return undefined;
}
