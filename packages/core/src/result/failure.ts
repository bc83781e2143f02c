import { messageOf } from '../support/thrown';

/** What halted a run: validation, an error, an exception, or a signal or timeout. */
export type HaltStatus = 'invalid' | 'failed' | 'crashed' | 'aborted';

/** `partial` is a run that was not halted, but in which a `@Success` or `@Always` step failed. */
export type Status = 'ok' | 'partial' | HaltStatus;

/** Facts about an error, for programs. `code` becomes the failure's code. */
export interface ErrorDetails {
  code?: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse a value typed by an interface
  [fact: string]: any;
}

/** One error or exception. */
export interface Failure {
  readonly kind: 'error' | 'exception';
  readonly operation: string;
  readonly step: string;
  /** The key in `result.errors` or `result.exceptions`. */
  readonly key: string;
  readonly message: string;
  readonly code?: string;
  readonly details?: ErrorDetails;
  /** The value that was thrown. */
  readonly cause?: unknown;
}

/** An error as a failure, with only the members that it has. */
export function errorOf(
  operation: string,
  step: string,
  key: string,
  message: string,
  details?: ErrorDetails,
  thrown?: { cause: unknown },
): Failure {
  const failure: Failure = { kind: 'error', operation, step, key: String(key), message: messageOf(message) };
  if (details?.code !== undefined) Object.assign(failure, { code: details.code });
  if (details) Object.assign(failure, { details });
  return thrown ? Object.assign(failure, thrown) : failure;
}
