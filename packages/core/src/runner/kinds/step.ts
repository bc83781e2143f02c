import type { Call } from '../call';
import { defineKind, type Kind } from './kind';

function keep({ run, method }: Call, value: unknown): void {
  run.steps[method.name] = value;
  if (method.isOutput && value !== undefined) run.output = value;
}

/** Keeps the value, unless it is the `false` that fails a step. */
export function acceptStep(call: Call, value: unknown, message = 'failed'): void {
  if (value === false && !call.method.isOutput) {
    if (call.frame.tolerant) call.extras.declined = true;
    else return call.failures ? undefined : call.addError(call.method.name, message);
  }
  keep(call, value);
}

export const step: Kind = defineKind('step', {
  accept(call, value) {
    // An inner run's `false` is its output, not this step's verdict.
    if (typeof call.run.executed[call.method.index] === 'object') innerOperation.accept(call, value);
    else acceptStep(call, value);
  },
});

export const innerOperation: Kind = defineKind('innerOperation', {
  needsResults: true,
  accept(call, value) {
    if (!call.failures) keep(call, value);
  },
});

export const finishIf: Kind = defineKind('finishIf', {
  accept(call, value) {
    call.run.steps[call.method.name] = value;
    if (value && !call.failures) call.frame.finished = true;
  },
});
