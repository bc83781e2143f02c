import { OperationRunner, type ParamsOf, type Result, type RunOptions, type Status } from '../../../core/src/index';
import {
  type InstanceOf,
  messageOf,
  type ProbePoint,
  runFromOutside,
  settingsBehind,
} from '../../../core/src/internal/testing';
import { idOf, injectedFault, nameOfPoint } from './point';
import { explain, FIRST_TRY, reportOf, SweepError, type SweepPoint, type SweepReport } from './report';

/** What `setUp` gives: a runner, and whatever else the invariant needs. */
export interface SweepWorld {
  readonly runner: OperationRunner;
  /** An instance to run, where the runner cannot build the class. */
  readonly operation?: object;
}

/** The options of `sweepFailures`. */
export interface SweepOptions<World, Params> {
  /** Called before every run. It must give the same starting point each time. */
  setUp(): World | PromiseLike<World>;
  params?: Params | ((world: World) => Params);
  /** Broken if it throws, as `expect` does, or returns `false` or `null`. Background runs have ended by then. */
  invariant(world: World, result: Result): unknown;
  /** Called after every run, whatever happened. */
  tearDown?(world: World): unknown;
  /** As for `runner.run`. */
  runOptions?: RunOptions;
  /** The status of a run with no fault. Set it to sweep a path that fails anyway. Default: `'ok'`. */
  status?: Status;
  /** What to throw at a point, for a `retry` that has an `on`. Return nothing for the default. */
  fault?(point: Pick<SweepPoint, 'name' | 'kind'>): unknown;
}

interface Sweep extends SweepOptions<SweepWorld, unknown> {
  readonly target: object;
}

type Trial = Pick<SweepPoint, 'result' | 'problem'>;

async function problemIn(sweep: Sweep, world: SweepWorld, result: Result): Promise<string | undefined> {
  try {
    const verdict = await sweep.invariant(world, result);
    // `order && order.paid` gives null for an order that is missing.
    return verdict === false || verdict === null ? `The invariant returned ${verdict}.` : undefined;
  } catch (thrown) {
    return messageOf(thrown) || 'The invariant threw.';
  }
}

async function trial(sweep: Sweep, probe: (point: ProbePoint) => void): Promise<Trial> {
  const world = await sweep.setUp();
  if (!((world as Partial<SweepWorld> | undefined)?.runner instanceof OperationRunner)) {
    throw new TypeError("The sweep's setUp must return an object with a `runner`: { runner, ...whatever you need }.");
  }
  try {
    const { runner, operation = sweep.target } = world;
    const params: unknown = typeof sweep.params === 'function' ? sweep.params(world) : sweep.params;
    const settings = { ...settingsBehind(runner), trace: true };
    const result = await runFromOutside(settings, operation, params, sweep.runOptions, { probe });
    await runner.drain();
    return { result, problem: await problemIn(sweep, world, result) };
  } finally {
    await sweep.tearDown?.(world);
  }
}

/** A run with no fault, which shows where faults can go. */
async function survey(sweep: Sweep): Promise<{ operation: string; points: ProbePoint[] }> {
  const points = new Map<string, ProbePoint>();
  const { result, problem } = await trial(sweep, (point) => void points.set(idOf(point), point));
  const { operation, status } = result;
  const { status: expected = 'ok' } = sweep;
  const refuse = (why: string, detail?: string): never => {
    throw new Error(`Cannot sweep ${operation}: ${why}\n\n${explain(detail, result)}`);
  };

  if (status !== expected) {
    const fix = `Fix the set-up or the params, or pass \`status: '${status}'\` to sweep this path.`;
    refuse(`with no fault its status is '${status}', not '${expected}'. ${fix}`);
  }
  if (problem) refuse('the invariant is broken even with no fault.', problem);
  if (points.size === 0) refuse('no step started, so there is nowhere to put a fault.');
  return { operation, points: [...points.values()] };
}

/** Fails the point the first `times` that the run comes to it. */
async function inject(sweep: Sweep, point: ProbePoint, times: number): Promise<Trial & { visits: number }> {
  const name = nameOfPoint(point);
  const fault = sweep.fault?.({ name, kind: point.kind }) ?? injectedFault(point);
  let visits = 0;
  const outcome = await trial(sweep, (reached) => {
    if (idOf(reached) === idOf(point) && ++visits <= times) throw fault;
  });
  if (visits > 0) return { ...outcome, visits };
  throw new Error(
    `Cannot sweep ${outcome.result.operation}: the first run came to ${name}, and a later one did not. ` +
      `setUp must give the same starting point each time.\n\n${explain(undefined, outcome.result)}`,
  );
}

/**
 * Runs the operation once for each of its steps, inner steps and COMMITs, with a fault there, and checks the invariant
 * after each run. Rejects with a `SweepError` that names every point after which it is broken.
 *
 * A COMMIT's fault is a serialization failure, and the real transaction is rolled back. The first run has no fault. If
 * it has the wrong `status` or breaks the invariant, the sweep stops there and shows that run.
 *
 * @example
 * await sweepFailures(Checkout, {
 *   setUp: openShop,
 *   params: { sku: 'mug', quantity: 2 },
 *   invariant: async (shop) => expect((await shop.inStock()) + (await shop.sold())).toBe(10),
 * });
 */
export function sweepFailures<Target extends object, World extends SweepWorld>(
  operation: Target,
  options: SweepOptions<World, ParamsOf<InstanceOf<Target>>>,
): Promise<SweepReport>;
export async function sweepFailures(target: object, options: SweepOptions<SweepWorld, unknown>): Promise<SweepReport> {
  for (const key of ['setUp', 'invariant'] as const) {
    if (typeof options?.[key] !== 'function') throw new TypeError(`sweepFailures needs a function as \`${key}\`.`);
  }
  const sweep = { ...options, target };
  const { operation, points } = await survey(sweep);

  const swept: SweepPoint[] = [];
  for (const point of points) {
    const { kind } = point;
    const name = nameOfPoint(point);
    const { result, problem, visits } = await inject(sweep, point, Infinity);
    swept.push({ name, kind, result, problem });
    if (visits === 1) continue;
    // The point was retried, so also test the run in which only the first try fails.
    const recovered = await inject(sweep, point, 1);
    swept.push({ name: name + FIRST_TRY, kind, result: recovered.result, problem: recovered.problem });
  }

  const report = reportOf(operation, swept);
  if (report.broken.length > 0) throw new SweepError(report);
  return report;
}
