import { messageOf, propertyOf } from '../support/thrown';
import type { Failure } from './failure';

/** A failure that can leave the process: what was thrown is reduced to its description. */
export interface StoredFailure extends Omit<Failure, 'cause'> {
  readonly cause?: {
    readonly name?: string;
    readonly message: string;
    readonly stack?: string;
    readonly code?: string;
  };
}

export function storeFailure({ cause, ...failure }: Failure): StoredFailure {
  if (cause === undefined) return failure;
  const texts = ['name', 'stack', 'code']
    .map((key) => [key, propertyOf(cause, key)] as const)
    .filter(([, text]) => typeof text === 'string');
  return { ...failure, cause: { ...Object.fromEntries(texts), message: messageOf(cause) } };
}

export function reviveFailure({ cause, ...failure }: StoredFailure): Failure {
  // eslint-disable-next-line no-restricted-syntax -- a copy of what was thrown, with its own code
  return cause ? { ...failure, cause: Object.assign(new Error(cause.message), cause) } : failure;
}
