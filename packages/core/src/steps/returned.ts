import { inspect } from 'node:util';
import { StepExit } from '../context/step-exit';
import { isResult } from '../result/result';
import type { Call } from '../run/call';
import { withCode } from '../support/errors';
import { isThenable } from '../support/maybe-async';
import { mergeResult } from './inner-result';
import { recordThrown } from './thrown';

/** If the array holds thenables, waits for all of them to settle, so that none outlives its block. */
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
  call.addException(withCode('wrong_usage', new TypeError(`${problem}. Return what ctx.run() gives.`)));
  return undefined;
}
