import type { Call } from '../../run/call';
import type { Kind } from '../../run/method';
import { warnIfLazy, watchIfLazy } from '../mistakes';
import { defineKind } from './kind';

export function keepValue(call: Call, value: unknown): void {
  const { run, frame, method } = call;
  run.steps[method.name] = value;
  if (value === undefined) return;
  if (method.isOutput) frame.setOutput(value);
  else if (typeof value === 'object') watchIfLazy(call, value);
}

/** Keeps the value, unless it is the `false` that fails a step. An inner run's `false` is only its output. */
export function acceptStep(call: Call, value: unknown, message = 'failed'): void {
  if (call.unwrapped) {
    if (!call.failures) keepValue(call, value);
  } else if (value !== false || call.method.isOutput) keepValue(call, value);
  else if (call.frame.tolerant) {
    call.extras.declined = true;
    keepValue(call, value);
  } else if (!call.failures) call.addError(call.method.name, message);
}

export const step: Kind = defineKind('step', { accept: acceptStep });

export const innerOperation: Kind = defineKind('innerOperation', { needsResults: true, accept: acceptStep });

export const finishIf: Kind = defineKind('finishIf', {
  accept(call, value) {
    call.run.steps[call.method.name] = value;
    warnIfLazy(call, value);
    if (value && !call.failures) call.frame.finished = true;
  },
});
