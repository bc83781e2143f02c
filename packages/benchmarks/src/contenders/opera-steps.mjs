import { OperationRunner } from 'opera-steps';
import { operationOf, withSteps } from '../operation.mjs';

export const Pricing = withSteps(
  class Pricing {
    async base({ params }) {
      return params.n + 1;
    }
    async doubled({ steps }) {
      return steps.base * 2;
    }
    async taxed({ steps }) {
      return steps.doubled + 3;
    }
    async rounded({ steps }) {
      return steps.taxed - 1;
    }
    async output({ steps }) {
      return steps.rounded * 10;
    }
  },
);

const SyncPricing = withSteps(
  class SyncPricing {
    base({ params }) {
      return params.n + 1;
    }
    doubled({ steps }) {
      return steps.base * 2;
    }
    taxed({ params, steps, fail }) {
      return params.declined ? fail('declined') : steps.doubled + 3;
    }
    rounded({ steps }) {
      return steps.taxed - 1;
    }
    output({ steps }) {
      return steps.rounded * 10;
    }
  },
);

export function otherOperation(index) {
  const names = ['load', 'check', 'save'].map((name) => name + index);
  return operationOf([...names, 'output'], index % 2 ? async (ctx) => ctx.params : (ctx) => ctx.steps);
}

export default function contender(options) {
  const runner = new OperationRunner(options);
  return {
    other: (index) => {
      const Other = otherOperation(index);
      return () => runner.run(Other, { [`field${index}`]: 1 });
    },
    read: (result) => (result.success ? result.output : result.failures[0].message),
    async: (params) => runner.run(Pricing, params),
    sync: (params) => runner.run(SyncPricing, params),
  };
}
