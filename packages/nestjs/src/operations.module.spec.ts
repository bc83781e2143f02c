import { Injectable, Module } from '@nestjs/common';
import { LazyModuleLoader } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { InnerOperation, OperationRunner, organize, pipe, Step } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { boot } from '../test/app';

const imports = [OperationsModule.forRoot({ logger: false })];

class Rates {
  factor = 2;
}

@Injectable()
class Convert {
  constructor(private rates: Rates) {}
  @Step() output({ params }) {
    return { amount: params.amount * this.rates.factor };
  }
}

@Module({ providers: [Convert, Rates] })
class MoneyModule {}

describe('resolving', () => {
  it('finds operations in any module, exported or not, for a runner injected anywhere', async () => {
    @Injectable()
    class Quote {
      constructor(readonly runner: OperationRunner) {}
      @InnerOperation() output(ctx) {
        return ctx.run(Convert, { amount: 2 });
      }
    }
    @Module({ providers: [Quote] })
    class QuotesModule {}
    const app = await boot({ imports: [...imports, MoneyModule, QuotesModule] });
    expect((await app.get(Quote).runner.run(Quote)).output).toEqual({ amount: 4 });
  });

  it('injects the members of a composition, nested ones too', async () => {
    class Thrice extends pipe([Convert, organize([pipe([Convert, Convert])])]) {}
    const app = await boot({ imports: [...imports, MoneyModule], providers: [Thrice] });
    expect((await app.get(OperationRunner).run(Thrice, { amount: 1 })).output).toEqual({ amount: 8 });
  });

  it('finds an operation that is provided under another token', async () => {
    const app = await boot({ imports, providers: [Rates, { provide: 'CONVERT', useClass: Convert }] });
    expect((await app.get(OperationRunner).run(Convert, { amount: 1 })).output).toEqual({ amount: 2 });
  });

  it('finds an operation in a module that is loaded lazily', async () => {
    const app = await boot({ imports });
    await app.get(LazyModuleLoader).load(() => MoneyModule);
    expect((await app.get(OperationRunner).run(Convert, { amount: 1 })).output).toEqual({ amount: 2 });
  });

  it('says so when an operation was never registered', async () => {
    const result = await (await boot({ imports })).get(OperationRunner).run(Convert, { amount: 1 });
    expect(result.exceptions).toEqual({
      'Convert#constructor': ['Convert is not registered with Nest. Add Convert to the `providers` of a module.'],
    });
  });
});

describe('overrideProvider', () => {
  class Flat {
    @Step() output() {
      return { amount: 7 };
    }
  }

  it.each([
    ['a dependency', (builder) => builder.overrideProvider(Rates).useValue({ factor: 7 })],
    ['an operation, with a class', (builder) => builder.overrideProvider(Convert).useClass(Flat)],
    [
      'an operation, with a factory',
      (builder) => builder.overrideProvider(Convert).useFactory({ factory: () => new Flat() }),
    ],
    [
      'an operation, with an object',
      (builder) => builder.overrideProvider(Convert).useValue({ output: () => ({ amount: 7 }) }),
    ],
  ])('replaces %s, in a module that is only compiled', async (_, override) => {
    const module = await override(Test.createTestingModule({ imports: [...imports, MoneyModule] })).compile();
    expect((await module.get(OperationRunner).run(Convert, { amount: 1 })).output).toEqual({ amount: 7 });
  });
});

describe('options', () => {
  class Greet {
    @Step() output({ dependencies }) {
      return dependencies.greeting;
    }
  }
  class Config {
    async createOperationsOptions() {
      return { logger: false, dependencies: { greeting: 'hello' } };
    }
  }
  @Module({ providers: [Config], exports: [Config] })
  class ConfigModule {}

  it.each([
    { imports: [ConfigModule], inject: [Config], useFactory: (config) => config.createOperationsOptions() },
    { imports: [ConfigModule], useExisting: Config },
    { useClass: Config },
  ])('come from a factory or a provider (%#)', async (options) => {
    const app = await boot({ imports: [OperationsModule.forRootAsync(options)], providers: [Greet] });
    expect((await app.get(OperationRunner).run(Greet)).output).toBe('hello');
  });

  it.each([
    [{ statuses: { sold_out: 200 } }, 'statuses.sold_out must be a number from 400 to 599, not 200'],
    [{ useFactory() {} }, 'Use forRootAsync'],
    [{ resolve() {} }, "operations come from Nest's container"],
    [{ respond: true }, '`respond` must be a function, or false'],
    [{ workers: [] }, '`workers` must be a function'],
    [null, 'A factory must return an object'],
  ])('are refused when they are %j', async (options, message) => {
    await expect(boot({ imports: [OperationsModule.forRoot(options)] })).rejects.toThrow(message);
  });
});
