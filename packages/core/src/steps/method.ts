import { Call } from '../run/call';
import type { Frame } from '../run/frame';
import type { Kind, Method } from '../run/method';
import type { Pending } from '../support/maybe-async';
import { makeFullCall } from './full-call';
import { runWithRetries } from './step-retry';

function run(this: Method, frame: Frame, operation?: string): Pending {
  if (this.listed) frame.run.executed[this.index] = this.name;
  const span = frame.span?.open(this.kind.name, this.name);
  if (span) span.operation = operation;
  frame.lastSpan = undefined;
  return this.options.retry ? runWithRetries(frame, this, span) : makeFullCall(new Call(frame, this, span));
}

export function methodOf(kind: Kind, name: string, facts: Partial<Method> = {}): Method {
  return {
    kind,
    name,
    index: facts.index ?? -1,
    options: facts.options ?? {},
    schema: facts.schema,
    rollback: facts.rollback,
    undoesDatabase: facts.undoesDatabase ?? false,
    listed: facts.listed ?? false,
    isOutput: facts.isOutput ?? name === 'output',
    previousValidation: facts.previousValidation,
    run,
  };
}
