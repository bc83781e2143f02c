import { type Next, type OperationContext, Result } from '../../src/index';
import { currentClient } from '../../src/transaction/ambient';
import { callersOf, canBeUndone, halted, rolledBack } from './fate';
import type { BlockSpec, HookSpec, OperationSpec, StepSpec } from './scenario';
import { type Call, conflict, type QueuedHook, type Run, type Transaction, type World } from './world';

export type Ctx = OperationContext<{ run: Run }, unknown, { transaction: Transaction | undefined }>;
export type Method = (ctx: Ctx, next: Next) => unknown;

export interface Built {
  spec: OperationSpec;
  Class: new () => object;
}

export async function startRun(
  world: World,
  { spec, Class }: Built,
  caller: Call | undefined,
  start: (Class: new () => object, params: { run: Run }) => Promise<Result>,
): Promise<Result> {
  const run: Run = { spec, label: `${Class.name}#${world.runs.length}`, caller, always: [], undone: [] };
  world.runs.push(run);
  run.result = await start(Class, { run });
  run.endedAt = world.note(`${run.label} is ${run.result.status}`);
  return run.result;
}

export function hookBody(world: World, { pace, throws }: HookSpec, label: string): unknown {
  return world.paced(pace, () => {
    if (!throws) return;
    world.faults += 1;
    world.note(`${label} throws`);
    throw new Error(`${label} broke`);
  });
}

/** The body of a rollback or an after-commit hook, which must find itself outside every transaction. */
export function outsideBody(world: World, spec: HookSpec, label: string, times: number[], ctx?: Ctx): unknown {
  times.push(world.note(label));
  if (ctx?.transaction ?? currentClient(world.adapter)) world.violations.push(`${label} ran inside a transaction`);
  return hookBody(world, spec, label);
}

export function queueHook(world: World, ctx: Ctx, name: string, call?: Call): QueuedHook {
  const { run } = ctx.input;
  const hook = { label: `hook ${run.label}.${name}`, run, call, transaction: ctx.transaction, ran: [] };
  world.note(`queue ${hook.label}`);
  world.hooks.push(hook);
  return hook;
}

function beginCall(world: World, ctx: Ctx, name: string, spec: StepSpec, blocks: readonly BlockSpec[]) {
  const { run } = ctx.input;
  const earlier = world.calls.filter((call) => call.run === run && call.name === name);
  const previous = earlier.at(-1);
  if (previous && spec.option === 'retry' && ctx.attempt > 1) previous.retried = true;
  if (world.controller.signal.aborted) world.violations.push(`${run.label}.${name} started after the abort`);
  const startedAt = world.note(`start ${run.label}.${name}`);
  const { transaction } = ctx;
  const call: Call = { run, name, spec, blocks, transaction, startedAt, late: false, retried: false, undone: [] };
  world.calls.push(call);
  return { call, fault: spec.faults[earlier.length] ?? 'none' };
}

async function fired(signal: AbortSignal): Promise<Result[]> {
  if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve));
  return [];
}

export function stepMethod(
  world: World,
  name: string,
  spec: StepSpec,
  blocks: readonly BlockSpec[],
  inner: readonly Built[],
): Method {
  return (ctx) => {
    const { call, fault } = beginCall(world, ctx, name, spec, blocks);
    if (fault !== 'none' || spec.option === 'timeout') world.faults += 1;
    if (spec.callback) {
      const { label, ran } = queueHook(world, ctx, name, call);
      ctx.afterCommit(() => outsideBody(world, spec.callback!, label, ran));
    }

    const act = (results: Result[]): unknown => {
      if (spec.inner?.result === 'unwrapped') results.forEach((result) => result.unwrap());
      if (fault === 'throw') throw new Error('broke');
      if (fault === 'conflict') throw conflict();
      if (fault === 'fail') ctx.fail('refused');
      if (fault === 'addError') ctx.addError(name, 'is wrong');
      if (fault === 'addException') ctx.addException(new Error('noted'));
      if (fault === 'abort') world.controller.abort();
      const failed = fault === 'addError' || fault === 'addException';
      call.outcome = failed ? 'failed' : 'completed';
      if (spec.type === 'finishIf') return fault === 'finish';
      if (fault === 'finish') ctx.finish();
      if (fault === 'false') {
        const ignored = spec.type !== 'innerOperation' && blocks.some((block) => block.type === 'success');
        call.outcome = ignored ? 'ignored' : 'failed';
        return false;
      }
      if (spec.inner?.result !== 'returned') return spec.type === 'innerOperation' ? Result.ok(call) : call;
      if (results.some((result) => result.failure)) call.outcome = 'failed';
      return results.length === 1 ? results[0] : results;
    };

    let returned = false;
    const end = (results: Result[] = []): unknown => {
      call.outcome = 'failed';
      try {
        return act(results);
      } finally {
        call.late = returned && ctx.signal.aborted;
        call.endedAt = world.note(`${call.outcome} ${call.run.label}.${name} (${fault}${call.late ? ', late' : ''})`);
      }
    };

    const paced = (results?: Result[]) => world.paced(spec.pace, () => end(results));
    const runs = inner.map((built) => startRun(world, built, call, ctx.run));
    const wait = spec.option === 'timeout' ? fired(ctx.signal) : runs.length > 0 && Promise.all(runs);
    const value = wait ? wait.then(paced) : paced();
    returned = true;
    return value;
  };
}

/** Of a step's calls in a retried transaction, the one that a rollback is most likely meant for. */
function likeliest(calls: readonly Call[]): Call | undefined {
  const waiting = calls.filter((call) => canBeUndone(call) && call.undone.length === 0);
  const newest = waiting.at(-1);
  const isDue = ({ transaction, run }: Call) =>
    rolledBack(transaction) || (run.result && halted(run) && transaction?.state !== 'unknown');
  return waiting.findLast(isDue) ?? newest ?? calls.findLast((call) => call.outcome === 'completed');
}

export function rollbackMethod(world: World, name: string, spec: StepSpec): Method {
  return (ctx) => {
    const { run } = ctx.input;
    const label = `undo ${run.label}.${name}`;
    const calls = world.calls.filter((call) => call.run === run && call.name === name);
    // Where a step's value is its call, the rollback must be shown the very call that it undoes.
    const returnsCall = spec.type !== 'finishIf' && spec.inner?.result !== 'returned';
    const call = returnsCall ? calls.find((each) => each === ctx.steps[name]) : likeliest(calls);
    if (!call) world.violations.push(`${label} has no completed step's value to go by`);
    if (ctx.signal.aborted) world.violations.push(`${label} was given a signal that had fired`);
    return undoBody(world, spec.rollback!, label, call?.undone ?? [], ctx);
  };
}

export function undoBody(world: World, spec: HookSpec, label: string, times: number[], ctx: Ctx): unknown {
  // A failed undo ends the retrying, so no later call will show that the attempt was given up.
  for (const caller of spec.throws ? callersOf(ctx.input.run) : []) {
    if (caller.spec.option === 'retry' && caller.outcome === 'failed') caller.givenUp = true;
  }
  return outsideBody(world, spec, label, times, ctx);
}
