import { Test, type TestingModule } from '@nestjs/testing';
import { Operation, outsideTransaction, Step, Transaction } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { gate } from '../../testing/src/adapter-contract/trial';

/** Runs a callback as a method operation of a Nest provider. */
export class Methods {
  @Operation() @Transaction() async once(work: () => unknown) {
    return work();
  }
  @Operation() @Transaction({ retry: { attempts: 3 } }) async retried(work: () => unknown) {
    return work();
  }
  @Operation() @Transaction({ independent: true }) async independent(work: () => unknown) {
    return work();
  }
  @Operation() @Transaction() @Step({ timeout: 200 }) async impatient(work: () => unknown) {
    return work();
  }

  /** Does the work, and then rolls back. */
  async undone(work: () => unknown) {
    await expect(this.once(async () => Promise.reject((await work(), new Error('undo'))))).rejects.toThrow(/^undo$/);
  }
}

/** A Nest application whose runner has the adapter that `adapterFor` makes of the provider `token`. */
export async function startApp(imports, token, adapterFor, providers = []): Promise<TestingModule> {
  const useFactory = (source) => ({
    logger: false as const,
    reporter: { error() {} },
    transaction: adapterFor(source),
  });
  const operations = OperationsModule.forRootAsync({ inject: [token], useFactory });
  const app = Test.createTestingModule({ imports: [...imports, operations], providers: [Methods, ...providers] });
  return (await app.compile()).init();
}

export interface Account {
  name: string;
  balance: number;
  tags: string[];
}

/** Runs `work` in a transaction whose first attempt meets a conflict, at the point where `work` calls its argument. */
export function withConflict({ methods, conflict }: Bank, work: (conflictOnce: () => Promise<unknown>) => unknown) {
  let attempts = 0;
  return methods.retried(async () => void (await work(async () => ++attempts === 1 && conflict())));
}

/** An injected model or repository of accounts. Before each test there are `a` and `b`, with 100 and no tags. */
export interface Bank {
  methods: Methods;
  load(name: string): Promise<Account>;
  build(name: string): Account;
  save(account: Account): Promise<unknown>;
  remove(account: Account): Promise<unknown>;
  /** Adds a tag by changing the list in place. */
  tag(account: Account, tag: string): void;
  /** Sets a balance with a query, and not through an object. */
  update(name: string, balance: number): Promise<unknown>;
  /** Makes the database report a conflict to the current transaction. */
  conflict(): Promise<unknown>;
  /** What is committed, as in `a 100 red`. */
  stored(): Promise<string[]>;
  /** Runs a test as the handler of a request would be run. */
  inRequest?(test: () => Promise<void>): Promise<void>;
}

/** Documents and entities remember what they have saved. No rollback may make them lose a write or repeat one. */
export function describeRememberedWrites(bank: Bank, { hasSavepoints }: { hasSavepoints: boolean }): void {
  const test = (name: string, body: () => Promise<void>) => it(name, () => bank.inRequest?.(body) ?? body());
  const expectStored = async (...rows: string[]) => expect(await bank.stored()).toEqual(rows);

  /** Runs `work` twice, because the first attempt meets a conflict after it. */
  async function twice(work: () => unknown) {
    let attempts = 0;
    await bank.methods.retried(async () => {
      await work();
      if (++attempts === 1) await bank.conflict();
    });
    expect(attempts).toBe(2);
  }
  const withdraw = (account: Account, amount: number) => ((account.balance -= amount), bank.save(account));

  test('commits and rolls back what is written through injected objects', async () => {
    await bank.methods.once(async () => withdraw(await bank.load('a'), 10));
    await bank.methods.undone(async () => [await withdraw(await bank.load('b'), 10), await bank.save(bank.build('c'))]);
    await expectStored('a 90', 'b 100');
  });

  test('takes an amount once when the attempt is repeated', async () => {
    const account = await bank.load('a');
    await twice(() => withdraw(account, 10));
    await expectStored('a 90', 'b 100');
    expect(account.balance).toBe(90);
  });

  test('writes, in the second attempt, what was changed or built before the first', async () => {
    const [changed, built] = [await bank.load('a'), bank.build('c')];
    changed.balance = 1;
    bank.tag(changed, 'early');
    await twice(async () => [await bank.save(changed), await bank.save(built)]);
    await expectStored('a 1 early', 'b 100', 'c 0');
  });

  test('adds to a list once, and removes once, when the attempt is repeated', async () => {
    const [a, b] = [await bank.load('a'), await bank.load('b')];
    await twice(async () => [bank.tag(a, 'red'), await bank.save(a), await bank.remove(b)]);
    await expectStored('a 100 red');
  });

  test('does not write an undone change with a later save, whether or not it had been saved', async () => {
    const [a, b] = [await bank.load('a'), await bank.load('b')];
    await bank.methods.undone(async () => [await withdraw(a, 10), (b.balance = 0), bank.tag(b, 'undone')]);
    for (const account of [a, b]) await (bank.tag(account, 'later'), bank.save(account));
    await expectStored('a 100 later', 'b 100 later');
  });

  test('saves again what was loaded or inserted by a transaction that rolled back', async () => {
    let loaded: Account, built: Account;
    await bank.methods.undone(async () => {
      await withdraw((loaded = await bank.load('a')), 10);
      await bank.save((built = bank.build('c')));
    });
    await bank.methods.once(async () => [await withdraw(loaded, 10), await bank.save(built)]);
    await expectStored('a 90', 'b 100', 'c 0');
  });

  test('refuses to save what was loaded after a write that was rolled back', async () => {
    let account: Account;
    await bank.methods.undone(async () => [await bank.update('a', 5), (account = await bank.load('a'))]);
    await expect(withdraw(account, 1)).rejects.toThrow('holds a change that was rolled back');
    await expectStored('a 100', 'b 100');
  });

  test('undoes what an inner transaction had saved when the outer one rolls back', async () => {
    const account = await bank.load('a');
    await twice(() => bank.methods.once(() => withdraw(account, 10)));
    await expectStored('a 90', 'b 100');
  });

  test('keeps what an independent transaction and outsideTransaction save when the caller rolls back', async () => {
    const [a, b] = [await bank.load('a'), await bank.load('b')];
    await bank.methods.undone(async () => {
      await bank.methods.independent(() => withdraw(a, 10));
      await outsideTransaction(() => withdraw(b, 20));
    });
    await expectStored('a 90', 'b 80');
    expect([a.balance, b.balance]).toEqual([90, 80]);
  });

  test('keeps apart two transactions that change different objects of one request', async () => {
    const [a, b] = [await bank.load('a'), await bank.load('b')];
    const [changed, committed] = [gate(), gate()];
    await Promise.all([
      bank.methods.undone(() => ((a.balance = 0), changed.open(), committed.opened)),
      bank.methods.once(() => changed.opened.then(() => withdraw(b, 10))).finally(committed.open),
    ]);
    await bank.save(a);
    await expectStored('a 100', 'b 90');
  });

  test('does not let a method that timed out change an object afterwards', async () => {
    const account = await bank.load('a');
    const resume = gate();
    let late: Promise<unknown>;
    const slow = () => (late = resume.opened.then(() => withdraw(account, 10)));
    await expect(bank.methods.impatient(slow)).rejects.toThrow(/timed out/i);
    resume.open();
    await expect(late).rejects.toThrow('transaction has ended');
    await bank.save(account);
    await expectStored('a 100', 'b 100');
  });

  test('refuses to save a change that work left running has made after the rollback', async () => {
    const account = await bank.load('a');
    const resume = gate();
    let late: Promise<unknown>;
    await bank.methods.undone(() => void (late = resume.opened.then(() => withdraw(account, 10))));
    resume.open();
    await expect(late).rejects.toThrow();
    await expect(bank.save(account)).rejects.toThrow('holds a change that was rolled back');
    await expectStored('a 100', 'b 100');
  });

  test('keeps a load, a change and a save that a method left running, whenever they come', async () => {
    const warnings = jest.spyOn(process, 'emitWarning').mockImplementation();
    for (let loads = 0; loads < 4; loads++) {
      let late: Promise<unknown>;
      const work = async () => {
        const account = await bank.load('a');
        for (let left = loads; left > 0; left--) await bank.load('b');
        await withdraw(account, 1);
      };
      await bank.methods.once(() => void (late = work()));
      await late;
    }
    warnings.mockRestore();
    await expectStored('a 96', 'b 100');
  });

  if (!hasSavepoints) return;

  test("commits the caller's change of an object, and not that of an inner transaction that failed", async () => {
    await bank.methods.once(async () => {
      const account = await bank.load('a');
      account.balance -= 1;
      await bank.methods.undone(() => (bank.tag(account, 'inner'), withdraw(account, 10)));
      await bank.save(account);
    });
    await expectStored('a 99', 'b 100');
  });

  test('keeps what the caller changes while an inner transaction that it did not await fails', async () => {
    const [saved, changed] = [gate(), gate()];
    await bank.methods.once(async () => {
      const [a, b] = [await bank.load('a'), await bank.load('b')];
      const inner = bank.methods.undone(() => withdraw(b, 10).then(() => (saved.open(), changed.opened)));
      await saved.opened;
      a.balance = 1;
      changed.open();
      await inner;
      await bank.save(a);
    });
    await expectStored('a 1', 'b 100');
  });

  test('refuses to save an object that a failed inner transaction and its caller have both changed', async () => {
    const [saved, changed] = [gate(), gate()];
    const running = bank.methods.once(async () => {
      const account = await bank.load('a');
      const inner = bank.methods.undone(() => withdraw(account, 10).then(() => (saved.open(), changed.opened)));
      await saved.opened;
      account.balance -= 1;
      changed.open();
      await inner;
      await bank.save(account);
    });
    await expect(running).rejects.toThrow('holds a change that was rolled back');
    await expectStored('a 100', 'b 100');
  });
}
