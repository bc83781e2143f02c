import { formatTrace, OperationRunner, planOf } from '../../src/index';
import { build } from './build';
import { halted } from './fate';
import { startRun } from './methods';
import { allUndoneOnce, RULES } from './rules';
import type { OperationSpec } from './scenario';
import { World } from './world';

const PATIENCE_MS = 5000;

async function orHang<Value>(work: Promise<Value>): Promise<Value | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const hang = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), PATIENCE_MS)));
  return Promise.race([work, hang]).finally(() => clearTimeout(timer));
}

async function brokenRules(world: World): Promise<string[]> {
  await world.settle();
  const pending = world.runs.filter((run) => !run.result);
  if (pending.length > 0) return pending.map((run) => `${run.label} never resolved`);

  const broken = RULES.flatMap((rule) => [...rule(world)]);
  const root = world.runs[0]!;
  if (broken.length > 0 || halted(root)) return broken;

  world.note('result.rollback(), twice');
  await Promise.all([root.result!.rollback(), root.result!.rollback()]);
  return [...world.violations, ...allUndoneOnce(world)];
}

/** Runs the scenario. Throws the whole story if a rule is broken. */
export async function play(spec: OperationSpec): Promise<World> {
  const world = new World();
  const source: string[] = [];
  const built = build(world, spec, 'Op', source);
  planOf(built.Class);
  const runner = new OperationRunner({ transaction: world.adapter, reporter: { error: () => undefined } });
  const { signal } = world.controller;
  // A run with no signal takes the runner's faster paths.
  const options = JSON.stringify(spec).includes('"abort"') ? { signal } : undefined;
  const result = await orHang(startRun(world, built, undefined, (Class, params) => runner.run(Class, params, options)));

  const broken = await brokenRules(world);
  if (broken.length === 0) return world;
  const diary = world.diary.map((event, index) => `${index + 1} ${event}`);
  throw new Error([...broken, '', ...source, '', ...diary, '', result ? formatTrace(result) : ''].join('\n'));
}
