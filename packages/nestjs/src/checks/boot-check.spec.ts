import { Body, Controller, Injectable, Logger, Post, Scope, UsePipes, ValidationPipe } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { Transform, Type } from 'class-transformer';
import { IsInt, ValidateNested } from 'class-validator';
import {
  Operation,
  OperationContext,
  organize,
  pipe,
  Rollback,
  Step,
  Success,
  Transaction,
  Validate,
} from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { boot, serve } from '../../test/app';

const start = (providers, options?) => boot({ imports: [OperationsModule.forRoot(options)], providers });
const adapter = { transaction: (work) => work() };

it.each([Scope.DEFAULT, Scope.REQUEST])('stops the start for a broken plan, in scope %i', async (scope) => {
  @Injectable({ scope })
  class Checkout {
    @Step() charge() {}
    @Rollback('chrage') refund() {}
  }
  await expect(start([Checkout])).rejects.toThrow("Checkout.refund: @Rollback('chrage') names no step");
});

it('stops the start for a transaction with no adapter', async () => {
  class Save {
    @Transaction() save() {}
  }
  await expect(start([Save])).rejects.toThrow(/^Save: .*no adapter.*OperationsModule\.forRoot\(\{ transaction/);
  await expect(start([Save], { transaction: adapter })).resolves.toBeDefined();
});

it('knows named adapters, and those of the class', async () => {
  class Report {
    @Transaction({ adapter: 'reprots' }) save() {}
  }
  @Operation({ transaction: adapter })
  class Own {
    @Transaction() save() {}
  }
  await expect(start([Report], { transaction: { reports: adapter } })).rejects.toThrow("Did you mean 'reports'?");
  await expect(start([Own])).resolves.toBeDefined();
});

it('asks no adapter for an operation whose stand-in needs none', async () => {
  class Save {
    @Transaction() save() {}
  }
  class Pretend {
    @Step() save() {}
  }
  await expect(start([{ provide: Save, useClass: Pretend }])).resolves.toBeDefined();
});

it('lists every problem at once: a member that is no provider, and a missing @Injectable', async () => {
  class Reserve {
    @Step() reserve() {}
  }
  class Checkout extends pipe([organize([Reserve])]) {}
  class Charge {
    constructor(readonly gateway: object) {}
    @Step() charge() {}
  }
  await expect(start([Checkout, Charge])).rejects.toThrow(
    [
      'Some operations cannot run:',
      '  - Checkout: Reserve is not registered with Nest. Add Reserve to the `providers` of a module.',
      '  - Charge: Nest cannot see what its constructor needs. Put @Injectable() on the class.',
    ].join('\n'),
  );
});

it.each([Scope.DEFAULT, Scope.REQUEST])('checks method operations too, in scope %i', async (scope) => {
  @Injectable({ scope })
  class Users {
    @Operation() @Transaction() async save() {}
  }
  @Injectable({ scope })
  class Mail {
    @Operation() @Success() async send() {}
  }
  await expect(start([Users, Mail])).rejects.toThrow(
    /Users\.save: .*no adapter.*\n.*Mail\.send: @Success means nothing/,
  );
});

describe('warnings', () => {
  let warn;
  beforeEach(() => (warn = jest.spyOn(Logger.prototype, 'warn').mockImplementation(() => {})));
  afterEach(() => warn.mockRestore());
  const warnings = () => warn.mock.calls.map(([message]) => message);

  it('name each decorated method of a service that has neither a context nor @Operation', async () => {
    interface Change {
      name: string;
    }
    class Users {
      @Transaction() async remove(_id: number) {}
      @Transaction() async rename(change: Change) {
        return change.name;
      }
      @Transaction() async move({ name }: Change) {
        return name;
      }
      @Operation() @Transaction() async add(_name: string) {}
    }
    class CleanUpService {
      @Transaction() async purge() {}
    }
    class Archive {
      @Transaction() async rotate() {}
    }
    @Injectable()
    class Nightly {
      constructor(readonly archive: Archive) {}
    }
    await start([Users, CleanUpService, Archive, Nightly], { transaction: adapter });
    expect(warnings().map((message) => message.split(' ')[0])).toEqual([
      ...['Users.remove', 'Users.rename', 'Users.move'],
      ...['CleanUpService.purge', 'Archive.rotate'],
    ]);
    expect(warnings()[0]).toMatch(/but no @Operation\(\), so calling it ignores @Transaction\. Add @Operation\(\)/);
  });

  it('leave the steps of an operation alone', async () => {
    class SignUpService {
      @Step() none() {}
      @Step() typed(_anything: OperationContext) {}
      @Step() named(ctx) {
        return this.picked(ctx);
      }
      @Step() picked({ params: { id } }) {
        return id;
      }
      @Step() read(run) {
        return run.steps.none;
      }
    }
    class Purge {
      @Step() purge() {}
    }
    class PurgeService extends organize([Purge, pipe([Purge])]) {}
    await start([SignUpService, Purge, PurgeService]);
    expect(warnings()).toEqual([]);
  });

  it('name a mistake in a DTO once', async () => {
    class Order {
      @ValidateNested() lines: object[];
    }
    class Orders {
      @Operation() @Validate(Order) async place(_order: Order) {}
      @Operation() @Validate(Order) async amend(_order: Order) {}
    }
    await start([Orders]);
    expect(warnings()).toEqual([expect.stringMatching(/^Order\.lines: .*@Type/)]);
  });

  describe('of a @Transform behind a pipe', () => {
    class Price {
      @Transform(({ value }) => value * 100, { toClassOnly: true }) @IsInt() cents: number;
    }
    class Offer {
      @ValidateNested() @Type(() => Price) price: Price;
    }

    async function centsBehind(pipe, place) {
      const at = (here) => (here === place ? [pipe] : []);
      @Controller()
      @UsePipes(...at('class'))
      class Routes {
        @Post() @UsePipes(...at('method')) @Operation() @Validate(Offer) async make(@Body(...at('body')) offer: Offer) {
          return offer.price;
        }
      }
      const providers = at('provider').map((useValue) => ({ provide: APP_PIPE, useValue }));
      const { post } = await serve(
        { imports: [OperationsModule.forRoot()], controllers: [Routes], providers },
        { prepare: (app) => app.useGlobalPipes(...at('app')) },
      );
      return (await post('/', { price: { cents: 5 } })).body.cents;
    }

    it.each(['app', 'provider', 'class', 'method', 'body'])(
      'name a pipe on the %s that runs it twice',
      async (place) => {
        expect(await centsBehind(new ValidationPipe({ whitelist: true }), place)).toBe(50000);
        expect(warnings()).toEqual([
          expect.stringMatching(/^Routes\.make: .*Price\.cents runs twice, in ValidationPipe.*`transform: true`/),
        ]);
      },
    );

    it.each([{}, { whitelist: true, transform: true }])('are not given for %j, which runs it once', async (options) => {
      expect(await centsBehind(new ValidationPipe(options), 'app')).toBe(500);
      expect(warnings()).toEqual([]);
    });
  });
});
