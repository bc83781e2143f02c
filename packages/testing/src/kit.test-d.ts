import { expect as jestExpect } from '@jest/globals';
import { type OperationContext, OperationRunner, Result, Step } from '../../core/src/index';
import { operationMatchers, runStep, standIn, stepContext, sweepFailures } from './index';

type Ctx = OperationContext<{ amount: number }, Charge>;

class Charge {
  @Step() price({ params }: Ctx) {
    return params.amount * 2;
  }
  @Step() async output({ steps }: Ctx) {
    return { paid: steps.price };
  }
}

export async function matchers(result: Result) {
  const { expect: vitestExpect } = await import('vitest');
  expect.extend(operationMatchers);
  jestExpect.extend(operationMatchers);
  vitestExpect.extend(operationMatchers);

  expect(result).not.toHaveFailedOn('card', /declined/);
  jestExpect(result).toHaveExecuted(['price', { pay: ['charge'] }]);
  vitestExpect(result).toHaveSucceededWith({ paid: 2 });
  // @ts-expect-error a key or a step is required
  expect(result).toHaveFailedOn();
  // @ts-expect-error a key or a step is required
  jestExpect(result).toHaveFailedOn();
  // @ts-expect-error a key or a step is required
  vitestExpect(result).toHaveFailedOn();
}

export async function oneStep() {
  await new Charge().output(stepContext(Charge, 'output', { steps: { price: 2 } }));
  (await runStep(new Charge(), 'output')).unwrap().paid satisfies number;
  // @ts-expect-error no such method
  stepContext(Charge, 'prize');
  // @ts-expect-error the price is a number
  stepContext(Charge, 'output', { steps: { price: '2' } });
}

export function standIns() {
  const charge = standIn(Charge, ({ amount }) => (amount > 9 ? Result.fail('too much') : Result.ok({ paid: amount })));
  charge satisfies Charge;
  charge.calls satisfies readonly { amount: number }[];
  standIn(Charge, Result.fail({ card: 'was declined' }));
  // @ts-expect-error not the operation's output
  standIn(Charge, Result.ok({ paid: 'all' }));
}

export async function sweep() {
  const setUp = async () => ({ runner: new OperationRunner(), balance: 3 });
  await sweepFailures(Charge, {
    setUp,
    params: ({ balance }) => ({ amount: balance }),
    invariant: ({ balance }, result) => balance > 0 || result.failure,
  });
  // @ts-expect-error not the operation's params
  await sweepFailures(Charge, { setUp, params: { amount: '3' }, invariant: () => true });
}
