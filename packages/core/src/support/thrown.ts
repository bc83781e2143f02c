import { inspect } from 'node:util';

/** Reads a property of something that was thrown, whose getters may throw in turn. */
export function propertyOf(thrown: unknown, key: PropertyKey): unknown {
  try {
    return (thrown as Record<PropertyKey, unknown> | null | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** A message for anything that can be thrown. Never throws. */
export function messageOf(thrown: unknown): string {
  if (typeof thrown === 'string') return thrown;
  const message = propertyOf(thrown, 'message');
  if (typeof message === 'string' && message !== '') return message;
  // A refused connection is an AggregateError with no message of its own.
  const first = propertyOf(propertyOf(propertyOf(thrown, 'errors'), '0'), 'message');
  if (typeof first === 'string' && first !== '') return first;
  const name = propertyOf(thrown, 'name');
  const className = propertyOf(propertyOf(thrown, 'constructor'), 'name');
  // A subclass that sets no name of its own inherits 'Error'.
  if (message === '' && typeof name === 'string') return name === 'Error' && className ? String(className) : name;
  try {
    return inspect(thrown, { depth: 1, breakLength: Infinity, maxArrayLength: 10, maxStringLength: 200 });
  } catch {
    return 'a value that cannot be read was thrown';
  }
}
