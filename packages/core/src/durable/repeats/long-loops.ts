import type { Call } from '../../run/call';
import type { Run } from '../../run/run';
import { warn } from '../../support/warn';
import type { Span } from '../../trace/span';

/** How many of a step's successful keyed inner runs the trace shows one by one. */
const MAX_TRACED = 100;

const loops = new WeakMap<Span, { runs: number; summary?: Span }>();

/** Replaces the trace of a loop's later inner runs with one line, so that memory and the log record stay bounded. */
export function foldTrace({ identity, frame, caller, operation }: Run): void {
  const [own, step] = [frame.span, caller?.span];
  if (!identity?.isKeyed || frame.recorded || !own || !step) return;
  const loop = loops.get(step) ?? { runs: 0 };
  loops.set(step, loop);
  if (++loop.runs <= MAX_TRACED) return;
  step.remove(own);
  loop.summary ??= step.open('operation', operation, own.start);
  loop.summary.close('ok', `${loop.runs - MAX_TRACED} more runs succeeded`, own.end);
}

const warned = new WeakMap<object, Set<string>>();

/** Called when an inner run with no key has committed. A second one in the same step gives a warning. */
export function warnOfUnkeyedLoop(run: Run, group: string): void {
  const { method, run: owner, frame } = run.caller as Call;
  const calls = run.shared.calls?.group(group, frame.repeat?.id ?? '', run.shared.generations);
  if (!calls || ++calls.committed !== 2) return;
  const names = warned.get(method) ?? new Set<string>();
  if (names.size === names.add(run.operation).size) return;
  warned.set(method, names);
  const step = owner.compiled.method ? owner.operation : `${owner.operation}.${method.name}`;
  const fix = run.compiled.method
    ? '@Operation({ key: (item) => item.id })'
    : 'run(Operation, params, { key: params.id })';
  warn(
    'unkeyed_calls',
    `${step} has committed several calls of ${run.operation} that have no key. If the step is repeated and its calls ` +
      `then differ, the run will halt with cannot_repeat. Say what identifies each call: ${fix}.`,
  );
}
