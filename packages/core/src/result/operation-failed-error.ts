import { withCode } from '../support/errors';
import type { FailureResult } from './result';

const SHOWN_FAILURES = 3;

function describe({ operation, status, failures }: FailureResult): string {
  const shown = failures.slice(0, SHOWN_FAILURES).map(({ key, message }) => `${key}: ${message}`);
  if (failures.length > SHOWN_FAILURES) shown.push(`and ${failures.length - SHOWN_FAILURES} more`);
  return `${operation} did not succeed (${status}): ${shown.join('; ')}`;
}

/**
 * What `result.unwrap()` throws, and `runner.call` when no thrown value halted the run. Its `cause` is the first thrown value.
 *
 * @example
 * try { result.unwrap(); } catch (error) { if (error instanceof OperationFailedError) error.result.errors; }
 */
export class OperationFailedError extends Error {
  override readonly name = 'OperationFailedError';

  constructor(readonly result: FailureResult) {
    const thrown = result.failures.find((failure) => 'cause' in failure);
    super(describe(result), thrown && { cause: thrown.cause });
    withCode('operation_failed', this);
  }
}
