// The codes of the failures that opera-steps makes. docs/errors.md explains each, and a test compares the two.
import { propertyOf } from './thrown';

const MISTAKES = ['wrong_setup', 'wrong_argument', 'wrong_usage', 'wrong_output'] as const;
const FAULTS = ['transaction_ended', 'lease_lost', 'queue_error', 'operation_failed', 'rollback_failed'] as const;
type StopCode = 'aborted' | 'timeout' | 'depth_limit' | 'commit_unknown' | 'job_failed';
type DurableCode = 'cannot_save' | 'cannot_resume' | 'cannot_repeat';
export type KeyCode = 'busy' | 'idempotency_mismatch' | 'invalid_idempotency_key';
export type ExceptionCode = (typeof MISTAKES)[number] | (typeof FAULTS)[number] | StopCode | DurableCode;

/** Whether the code only describes an error. The others decide retries and rollbacks, so only the runner sets them. */
export function isDescriptive(code: unknown): boolean {
  return MISTAKES.includes(code as never) || FAULTS.includes(code as never);
}

// Kept apart from `error.code`, because a user's own errors may have the same words there.
const codes = new WeakMap<object, ExceptionCode>();

/** Marks an error as ours. One that imitates a driver's error keeps that `code`. */
export function withCode<Made extends Error>(code: ExceptionCode, error: Made): Made {
  if (isDescriptive(code)) codes.set(error, code);
  return 'code' in error ? error : Object.assign(error, { code });
}

/** The descriptive code of an error of ours, also if an ORM has wrapped it. */
export function ownCodeOf(thrown: unknown, wrappers = 2): ExceptionCode | undefined {
  const code = codes.get(thrown as object);
  return code || wrappers === 0 ? code : ownCodeOf(propertyOf(thrown, 'cause'), wrappers - 1);
}

type Maker = (message: string, options?: ErrorOptions) => Error;

export const setupError: Maker = (message, options) => withCode('wrong_setup', new Error(message, options));
export const usageError: Maker = (message, options) => withCode('wrong_usage', new Error(message, options));
export const typeError: Maker = (message, options) => withCode('wrong_argument', new TypeError(message, options));
export const queueError: Maker = (message, options) => withCode('queue_error', new Error(message, options));
export const transactionError: Maker = (message, options) => withCode('transaction_ended', new Error(message, options));
