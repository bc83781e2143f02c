import { isThenable } from './maybe-async';
import { messageOf } from './thrown';

type MistakeCode = 'likely_mistake' | 'ignored_option' | 'outside_transaction' | 'long_wait';
type RiskCode = 'no_commit_log' | 'no_savepoints' | 'unkeyed_calls' | 'unlisted_class';
type FaultCode = 'unreported_failure' | 'callback_failed' | 'cleanup_failed' | 'lease_lost' | 'queue_error';
export type WarningCode = MistakeCode | RiskCode | FaultCode;

/** Emits a process warning. It is the last resort, for a problem that no Result, log or reporter will show. */
export function warn(code: WarningCode, message: string): void {
  // A message may contain users' text, so control characters are escaped before they reach a terminal.
  const text = message.replace(/\p{Cc}/gu, (control) =>
    JSON.stringify(control)
      .slice(1, -1)
      .replace(/\p{Cc}/u, '?'),
  );
  process.emitWarning(text, 'OperaStepsWarning', code);
}

/** Calls a user's observer, whose failure must never change a run. */
export function guarded<T>(observer: string, call: () => T): T | undefined {
  const warnOfFailure = (thrown: unknown): undefined =>
    void warn('callback_failed', `${observer} failed: ${messageOf(thrown)}`);
  try {
    const returned = call();
    if (isThenable(returned)) returned.then(undefined, warnOfFailure);
    return returned;
  } catch (thrown) {
    return warnOfFailure(thrown);
  }
}
