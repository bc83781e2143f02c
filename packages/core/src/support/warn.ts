import { isThenable } from './maybe-async';
import { messageOf } from './thrown';

/** The last resort for a failure that nothing else will show. */
export function warn(message: string): void {
  // Messages hold users' text, which must not drive the terminal.
  const text = message.replace(/\p{Cc}/gu, (control) =>
    JSON.stringify(control)
      .slice(1, -1)
      .replace(/\p{Cc}/u, '?'),
  );
  process.emitWarning(text, 'OperaStepsWarning');
}

/** Calls a user's observer, whose failure must never change a run. */
export function guarded<T>(observer: string, call: () => T): T | undefined {
  const complain = (thrown: unknown): undefined => void warn(`${observer} failed: ${messageOf(thrown)}`);
  try {
    const returned = call();
    if (isThenable(returned)) returned.then(undefined, complain);
    return returned;
  } catch (thrown) {
    return complain(thrown);
  }
}
