import type { Run } from './run';

export const MAX_RUN_DEPTH = 200;
/** An operation that runs itself twice at each level fills the memory long before it is deep. */
export const MAX_RECURSIVE_RUNS = 100_000;
/** An operation may well run itself for each of many items, so the first levels are not counted. */
const COUNTED_FROM_DEPTH = 3;

/** What the runs under one outermost run know of their own recursion. */
export class Recursion {
  /** The runs in progress that are inside a run of their own class. */
  readonly running: Set<Run> = new Set();
  /** The classes that have hit a limit, with the message. */
  readonly runaways: Map<unknown, string> = new Map();
  /** Set while a deep run is waiting for the stack to empty. */
  unwinding: Promise<void> | undefined;
}

/**
 * The stack could overflow before the depth limit, so a run that is half way there waits for it to empty. Runs that
 * start meanwhile wait behind it. Otherwise a recursion that branches would multiply before any branch hit the limit.
 */
export function waitForEmptyStack({ depth, sharedIfAny }: Run): Promise<void> | undefined {
  const recursion = depth < COUNTED_FROM_DEPTH ? undefined : sharedIfAny?.recursion;
  if (recursion && depth === MAX_RUN_DEPTH / 2) {
    recursion.unwinding ??= Promise.resolve().then(() => (recursion.unwinding = undefined));
  }
  return recursion?.unwinding;
}

function isRecursive(run: Run): boolean {
  for (let above = run.caller?.run; above; above = above.caller?.run) {
    if (above.compiled.Class === run.compiled.Class) return true;
  }
  return false;
}

function limitPassedBy(run: Run, { running, runaways }: Recursion): string | undefined {
  if (run.depth > MAX_RUN_DEPTH) return `Inner runs are nested past the depth limit of ${MAX_RUN_DEPTH}.`;
  if (!isRecursive(run)) return undefined;
  if (running.size >= MAX_RECURSIVE_RUNS) {
    return `${MAX_RECURSIVE_RUNS} recursive runs are in progress, on their way to the depth limit of ${MAX_RUN_DEPTH}.`;
  }
  // Once one branch has hit a limit, its siblings are stopped too. Each would otherwise recurse to the limit in turn.
  const known = runaways.get(run.compiled.Class);
  if (!known) running.add(run);
  return known;
}

/** Halts an inner run that is part of a runaway recursion, and says whether it did. */
export function haltIfRunaway(run: Run): boolean {
  if (run.depth < COUNTED_FROM_DEPTH) return false;
  const recursion = (run.shared.recursion ??= new Recursion());
  const problem = limitPassedBy(run, recursion);
  if (!problem) return false;
  for (let above: Run | undefined = run; above; above = above.caller?.run) {
    recursion.runaways.set(above.compiled.Class, problem);
  }
  run.frame.crash('run', new RangeError(`${problem} Does an operation run itself for ever?`), 'depth_limit');
  return true;
}
