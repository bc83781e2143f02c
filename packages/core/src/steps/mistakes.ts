import type { Call } from '../run/call';
import type { Compiled, Method } from '../run/method';
import type { Run } from '../run/run';
import { guarded, warn } from '../support/warn';
import { looksLikeComplaint } from './complaints';
import { warningIfLazy } from './lazy-values';

// What is legal, but very likely a mistake, gets one process warning for each class and step.

const warned = new WeakMap<Compiled, Set<string>>();
/** Steps whose value has been read, or warned of. They need no more watching. */
const judged = new WeakSet<Method>();

export function warnOfMistake(compiled: Compiled, step: string, mistake: string): void {
  const steps = warned.get(compiled) ?? new Set();
  if (steps.has(step)) return;
  warned.set(compiled, steps.add(step));
  warn(`${compiled.method ? compiled.name : `${compiled.name}.${step}`} ${mistake}`);
}

/** For a method whose value no step can read. */
export function warnIfLazy({ run, method }: Call, value: unknown): void {
  const warning = warningIfLazy(value);
  if (warning) warnOfMistake(run.compiled, method.name, warning);
}

export function watchIfLazy(call: Call, value: unknown): void {
  const warning = warningIfLazy(value);
  if (warning) watchValue(call, value, warning);
}

export function watchIfComplaint(call: Call, value: unknown): void {
  if (!value || value === true || call.failures || judged.has(call.method)) return;
  if (!guarded('Looking at a value', () => looksLikeComplaint(value, call.run.params))) return;
  const mend =
    "Call ctx.addError(key, message) or ctx.addErrors(record), or return false or a validator's own outcome.";
  watchValue(call, value, `returned what looks like an error, but that does not fail a validation. ${mend}`);
}

function watchValue({ run, method }: Call, value: unknown, warning: string): void {
  if (judged.has(method)) return;
  (run.unread ??= new Map()).set(method, { value, warning });
  const stopWatching = (held: unknown): unknown => {
    run.unread?.delete(method);
    Object.defineProperty(run.steps, method.name, { value: held, writable: true });
    return held;
  };
  Object.defineProperty(run.steps, method.name, {
    get: () => (judged.add(method), stopWatching(value)),
    set: stopWatching,
  });
}

/** For a run that has gone through all of its steps. */
export function warnOfUnread({ unread, output, compiled }: Run): void {
  for (const [method, { value, warning }] of unread ?? []) {
    judged.add(method);
    if (value !== output) warnOfMistake(compiled, method.name, warning);
  }
}
