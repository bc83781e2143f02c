// The least that any runner of this API must do: freeze a copy of the params, call each method by name with a
// context, keep its value, and read the clock. It handles no failure, block, hook or Result.
import { performance } from 'node:perf_hooks';
import { otherOperation, Pricing } from './opera-steps.mjs';

export default function contender({ trace }) {
  const plans = new WeakMap();
  const planned = (Class) => (plans.set(Class, Object.getOwnPropertyNames(Class.prototype).slice(1)), Class);

  async function run(Class, input) {
    const names = plans.get(Class);
    const instance = new Class();
    const params = Object.freeze(Object.assign({}, input));
    const steps = {};
    const times = trace ? [performance.now()] : undefined;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      const value = instance[name]({ params, steps });
      steps[name] = value instanceof Promise ? await value : value;
      times?.push(performance.now());
    }
    return { output: steps.output, times };
  }

  planned(Pricing);
  return {
    other: (index) => {
      const Other = planned(otherOperation(index));
      return () => run(Other, { [`field${index}`]: 1 });
    },
    read: ({ output }) => output,
    async: (params) => run(Pricing, params),
  };
}
