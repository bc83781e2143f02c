import {
  Always,
  FinishIf,
  Operation,
  type OperationContext,
  OperationRunner,
  Result,
  Step,
  Transaction,
  Validate,
} from 'opera-steps';
import { operationMatchers, resolveWith, runStep, standIn, stepContext } from './index';

expect.extend(operationMatchers);

describe('stepContext', () => {
  test('holds what was given, over the class’s own dependencies', () => {
    @Operation({ dependencies: { currency: 'EUR', rate: 1 } })
    class Pay {
      @Transaction() charge(_ctx: OperationContext) {}
    }
    const signal = AbortSignal.abort();
    const given = { params: { amount: 5 }, steps: { price: 7 }, state: { seen: true }, attempt: 2, transaction: 'tx' };

    const ctx = stepContext(Pay, 'charge', { ...given, signal, dependencies: { rate: 2 } });

    const { params, steps, state, attempt, transaction } = ctx;
    expect({ params, steps, state, attempt, transaction }).toEqual(given);
    expect(ctx.signal).toBe(signal);
    expect(ctx.dependencies).toEqual({ currency: 'EUR', rate: 2 });
    expect(Object.isFrozen(params)).toBe(false);
  });

  test('shows in ctx.result what the method records, even after an await', async () => {
    class SignUp {
      @Validate() async check(ctx: OperationContext) {
        await new Promise(setImmediate);
        ctx.addInformation({ checked: true });
        ctx.fail('email', 'is taken');
      }
    }
    const ctx = stepContext(SignUp, 'check');
    expect(ctx.result).toHaveSucceeded();

    await expect(new SignUp().check(ctx)).rejects.toMatchObject({ message: 'is taken' });

    expect(ctx.result).toHaveFailedOn('SignUp#check', 'is taken');
    expect(ctx.result).toMatchObject({ status: 'invalid', information: { checked: true } });
  });

  test('names a method that does not exist', () => {
    class Pay {
      @Step() charge() {}
    }
    expect(() => stepContext(Pay, 'refund' as never)).toThrow("Pay has no method named 'refund'.");
  });
});

describe('runStep', () => {
  test('runs only that method, and gives its value and its hooks', async () => {
    class Pay {
      readonly sent: number[] = [];
      @Step() price(): number {
        throw new Error('not this one');
      }
      @Transaction() charge({ steps, afterCommit }: OperationContext<object, Pay>) {
        afterCommit(() => this.sent.push(steps.price));
        return { paid: steps.price };
      }
    }
    const pay = new Pay();

    const result = await runStep(pay, 'charge', { steps: { price: 12 } });

    expect(result).toHaveSucceededWith({ paid: 12 });
    expect(result).toHaveExecuted(['charge']);
    expect(pay.sent).toEqual([12]);
  });

  test('reads false as the step’s kind does', async () => {
    class Pay {
      @FinishIf() isFree() {
        return false;
      }
      @Step() charge() {
        return false;
      }
    }
    expect(await runStep(new Pay(), 'isFree')).toHaveSucceededWith(false);
    expect(await runStep(new Pay(), 'charge')).toHaveFailedOn('charge');
    await expect(runStep(Pay as never, 'charge' as never)).rejects.toThrow('takes an instance');
  });

  test('shows an @Always method the given Result, and runs inner operations on the given runner', async () => {
    class Alert {
      @Step() send() {}
    }
    class Pay {
      @Step() charge() {}
      @Always() async audit({ result, run }: OperationContext) {
        await run(Alert, { status: result.status });
      }
    }
    const alert = standIn(Alert);
    const runner = new OperationRunner({ resolve: resolveWith([alert]) });

    await runStep(new Pay(), 'audit', { result: Result.fail('declined'), runner });

    expect(alert.calls).toEqual([{ status: 'failed' }]);
  });
});
