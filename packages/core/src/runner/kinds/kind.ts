import type { TraceKind } from '../../trace/trace-node';
import type { Call } from '../call';

/** What one kind of decorator makes of its method. */
export interface Kind {
  readonly name: TraceKind;
  /** Anything but Results is an exception. */
  readonly needsResults: boolean;
  invoke(call: Call): unknown;
  /** Gets the returned value once it has been awaited and its Results have been unwrapped. */
  accept(call: Call, value: unknown): void;
}

const callMethod = (call: Call): unknown => call.callMethod();

/** By default it calls the method and ignores the value. All kinds have one shape, which keeps the loop fast. */
export function defineKind(name: TraceKind, { needsResults, invoke, accept }: Partial<Omit<Kind, 'name'>> = {}): Kind {
  return { name, needsResults: needsResults ?? false, invoke: invoke ?? callMethod, accept: accept ?? (() => {}) };
}
