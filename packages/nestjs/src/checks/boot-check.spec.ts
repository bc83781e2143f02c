import { Injectable, Scope } from '@nestjs/common';
import { Operation, organize, pipe, Rollback, Step, Transaction } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { boot } from '../../test/app';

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
