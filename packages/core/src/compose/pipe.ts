import type { InstanceOf, OutputOf, ParamsOf } from '../context/inference';
import type { OperationClass } from '../plan/plan-of';
import { runInner } from '../runner/entries';
import { compose, type ComposedClass, MEMBER_KEY } from './compose';

/** Replaces the type of a member that does not fit, so that the compiler's message says why. */
interface Mismatch<Given, Needed> {
  'the previous output does not fit these params': { output: Given; params: Needed };
}

type Chained<Members, Previous = never> = Members extends readonly [infer Member, ...infer Rest]
  ? readonly [
      [Previous] extends [ParamsOf<InstanceOf<Member>>] ? Member : Mismatch<Previous, ParamsOf<InstanceOf<Member>>>,
      ...Chained<Rest, OutputOf<InstanceOf<Member>>>,
    ]
  : Members;

type LastOutput<Members> = Members extends readonly [...unknown[], infer Last] ? OutputOf<InstanceOf<Last>> : unknown;

/**
 * An operation that runs these in order, each one's output being the next one's params. Otherwise like `organize`.
 *
 * @example
 * class ImportOrder extends pipe([ParseOrder, PriceOrder, SaveOrder]) {}
 */
export function pipe<const Members extends readonly OperationClass[]>(
  members: Members & NoInfer<Chained<Members>>,
  { name }: { name?: string } = {},
): ComposedClass<ParamsOf<InstanceOf<Members[0]>>, LastOutput<Members>> {
  return compose({
    builder: 'pipe',
    members,
    name,
    async runMember(call, member, previous) {
      const { run } = call;
      run.output = undefined;
      const result = await runInner(call, member, previous === undefined ? run.params : run.steps[previous], {
        key: MEMBER_KEY,
      });
      if (call.open && result.success) run.output = result.output;
      return result;
    },
  }) as never;
}
