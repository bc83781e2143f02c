import type { Call } from '../run/call';
import type { Compiled, Method } from '../run/method';
import type { Run } from '../run/run';
import { guarded, warn, type WarningCode } from '../support/warn';
import { looksLikeError } from './error-like';
import { warningIfLazy } from './lazy-values';

// Code that is legal, but very likely a mistake, gets one process warning for each class and step.

const warned = new WeakMap<Compiled, Set<string>>();
/** Steps whose value has been read, or warned of. They need no more watching. */
const noLongerWatched = new WeakSet<Method>();

export function warnOfMistake(compiled: Compiled, step: string, mistake: string, code?: WarningCode): void {
  const steps = warned.get(compiled) ?? new Set();
  if (steps.has(step)) return;
  warned.set(compiled, steps.add(step));
  warn(code ?? 'likely_mistake', `${compiled.method ? compiled.name : `${compiled.name}.${step}`} ${mistake}`);
}

/** Warns at once, for a hook or the like, whose value no step can read. */
export function warnIfLazy({ run, method }: Call, value: unknown): void {
  const warning = warningIfLazy(value);
  if (warning) warnOfMistake(run.compiled, method.name, warning);
}

export function watchIfLazy(call: Call, value: unknown): void {
  const warning = warningIfLazy(value);
  if (warning) watchValue(call, value, warning);
}

export function watchIfErrorLike(call: Call, value: unknown): void {
  if (!value || value === true || call.failures || noLongerWatched.has(call.method)) return;
  if (!guarded('Looking at a value', () => looksLikeError(value, call.run.params))) return;
  const fix = "Call ctx.addError(key, message) or ctx.addErrors(record), or return false or a validator's own outcome.";
  watchValue(call, value, `returned what looks like an error, but that does not fail a validation. ${fix}`);
}

function watchValue({ run, method }: Call, value: unknown, warning: string): void {
  if (noLongerWatched.has(method)) return;
  (run.unread ??= new Map()).set(method, { value, warning });
  const stopWatching = (held: unknown): unknown => {
    run.unread?.delete(method);
    Object.defineProperty(run.steps, method.name, { value: held, writable: true });
    return held;
  };
  Object.defineProperty(run.steps, method.name, {
    get: () => (noLongerWatched.add(method), stopWatching(value)),
    set: stopWatching,
  });
}

/** Warns of the suspicious values that no step read. Call it only after the last step. */
export function warnOfUnread({ unread, output, compiled }: Run): void {
  for (const [method, { value, warning }] of unread ?? []) {
    noLongerWatched.add(method);
    if (value !== output) warnOfMistake(compiled, method.name, warning);
  }
}
