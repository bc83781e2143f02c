import { propertyOf } from '../support/thrown';

/** The code of the exception for a COMMIT that got no answer. */
export const COMMIT_UNKNOWN = 'commit_unknown';

const CONFLICT = /^(40001|40P01|ER_LOCK_DEADLOCK|P2034)$/;
const LOST_CONNECTION = /^(08...|57P0[123]|ECONNRESET|EPIPE|ETIMEDOUT|PROTOCOL_CONNECTION_LOST|P1017)$/;
const LOST_CONNECTION_TEXT = /connection (was )?(terminated|lost|closed|reset)/i;

const CODE_KEYS = ['code', 'sqlState', 'originalCode'];
const WRAPPER_KEYS = ['cause', 'driverError', 'meta', 'driverAdapterError'];
const MAX_WRAPPERS = 6;

/** Whether the error, or a driver's error that an ORM wrapped in it, passes the test. */
export function someCause(thrown: unknown, test: (error: unknown) => boolean, depth = 0): boolean {
  if (typeof thrown !== 'object' || thrown === null || depth > MAX_WRAPPERS) return false;
  return test(thrown) || WRAPPER_KEYS.some((key) => someCause(propertyOf(thrown, key), test, depth + 1));
}

function matches(error: unknown, keys: readonly string[], pattern: RegExp): boolean {
  return keys.map((key) => propertyOf(error, key)).some((text) => typeof text === 'string' && pattern.test(text));
}

/** A serialization failure or a deadlock: the whole transaction may succeed if it is tried again. */
export function isConflict(thrown: unknown): boolean {
  return someCause(thrown, (error) => matches(error, CODE_KEYS, CONFLICT));
}

export function isLostConnection(thrown: unknown): boolean {
  return someCause(
    thrown,
    (error) => matches(error, CODE_KEYS, LOST_CONNECTION) || matches(error, ['message'], LOST_CONNECTION_TEXT),
  );
}
