/*
 * A deploy may change the steps around a transaction that has committed. The block would then get another key, and
 * commit again. So each commit notes the part of each plan that led to it, and a later process checks that part.
 */
import { flatten, isBlock } from '../../plan/plan';
import type { TransactionAttempt } from '../../run/interceptor';
import { type Effect, isStanding } from '../../run/lineage';
import type { Compiled } from '../../run/method';
import type { Run } from '../../run/run';
import type { BegunTransaction, PlanPrefix, RunHistory } from '../checkpoint/format';
import { prefixHashOf } from '../checkpoint/plan-hash';

type CommittedPlan = NonNullable<RunHistory['plans']>[number];

function prefixesFrom({ compiled, operation, caller }: Run, length: number): PlanPrefix[] {
  const own = Object.freeze([operation, length, prefixHashOf(compiled, length) ?? ''] as const);
  const isPlanned = caller && !caller.frame.isDeferred && caller.method.index >= 0;
  return isPlanned ? [own, ...prefixesFrom(caller.run, caller.method.index + 1)] : [own];
}

export function prefixesOf({ frame, block }: TransactionAttempt): readonly PlanPrefix[] {
  return Object.freeze(prefixesFrom(frame.run, (block.tasks.at(-1)?.last.index ?? 0) + 1));
}

function hasChanged([operation, length, hash]: PlanPrefix | CommittedPlan, compiled: Compiled): boolean {
  return operation === compiled.name && prefixHashOf(compiled, length) !== hash;
}

/** Whether the transaction was begun on a different plan of this run's operation. */
export function wasBegunOnOtherPlan({ plans, block }: BegunTransaction, { compiled, caller }: Run): boolean {
  if (plans) return plans.some((prefix) => hasChanged(prefix, compiled));
  // Earlier releases noted only the block's path, which ends with its operation and its first step.
  const owner = block.slice(0, block.lastIndexOf('/'));
  if (caller ? !owner.endsWith(`:${compiled.name}`) : owner !== '') return false;
  const firstSteps = compiled.transactions.map(({ steps }) => flatten(steps).find((node) => !isBlock(node))?.name);
  return !firstSteps.some((name) => block === `${owner}/${name}#transaction`);
}

/** The plans on which the top-level step in flight has committed. */
export class CommittedPlans {
  readonly stored: CommittedPlan[];
  readonly #inherited: readonly CommittedPlan[];

  constructor(inherited: readonly CommittedPlan[] = []) {
    this.#inherited = inherited;
    this.stored = inherited.map((plan) => Object.freeze(plan));
  }

  add(prefixes: readonly PlanPrefix[], commit: Effect, { shared }: Run): void {
    for (const prefix of prefixes) {
      const index = this.stored.findIndex(([operation, length]) => operation === prefix[0] && length === prefix[1]);
      const known = this.stored[index];
      if (known && isStanding(known[3], shared.generations)) continue;
      this.stored[known ? index : this.stored.length] = Object.freeze([...prefix, commit] as const);
    }
  }

  changedFor({ compiled, shared }: Run): CommittedPlan | undefined {
    return this.#inherited.find((plan) => hasChanged(plan, compiled) && isStanding(plan[3], shared.generations));
  }
}
