import type { InstanceOf, OutputOf, ParamsOf } from '../context/inference';
import type { OperationClass } from '../plan/plan-of';
import { runInner } from '../runner/entries';
import { compose, type ComposedClass, MEMBER_KEY } from './compose';

export interface OrganizeOptions {
  name?: string;
  /** Run every member even if some fail, and undo none of the others. The status is then `partial`. */
  continueOnFailure?: boolean;
}

type AllParams<Members> = Members extends readonly [infer First, ...infer Rest]
  ? ParamsOf<InstanceOf<First>> & AllParams<Rest>
  : unknown;

/** A member with no typed output is taken to set none. */
type LastOutput<Members> = Members extends readonly [...infer Rest, infer Last]
  ? unknown extends OutputOf<InstanceOf<Last>>
    ? LastOutput<Rest>
    : OutputOf<InstanceOf<Last>>
  : unknown;

/**
 * An operation that runs these in order, each with the same params and one shared `state`. Its output is the last one
 * set. Each member is a step named after its class, and is built by the runner's `resolve`.
 *
 * @example
 * class PlaceOrder extends organize([ReserveStock, ChargeCard, CreateOrder]) {}
 */
export function organize<const Members extends readonly OperationClass[]>(
  members: Members,
  { name, continueOnFailure }: OrganizeOptions = {},
): ComposedClass<AllParams<Members>, LastOutput<Members>> {
  return compose({
    builder: 'organize',
    members,
    name,
    tolerant: continueOnFailure,
    async runMember(call, member) {
      const { run } = call;
      const result = await runInner(call, member, run.params, { state: run.state, key: MEMBER_KEY });
      if (call.open && result.success && result.output !== undefined) run.output = result.output;
      return result;
    },
  }) as never;
}
