import { Operation, OperationRunner, outsideTransaction, Transaction } from 'opera-steps';
import { gate, raise, tick } from '../../core/test/async';
import { adapterContract, type AdapterSubject } from '../../testing/src/adapter-contract';
import type { Library, Setting, Traits } from './describe-adapter';
import type { Database } from './servers';

/** A library's own transactions that overlap with a method's other work. Each must undo only its own writes. */
function describeOverlaps(subject: () => AdapterSubject, isSqlite: boolean): void {
  class Service {
    @Operation() @Transaction() async run(body) {
      await body();
    }
  }
  const inMethod = (body) => new OperationRunner({ transaction: subject().adapter }).attach(new Service()).run(body);
  const insertion = (name) => `INSERT INTO overlap VALUES ('${name}')`;
  const insert = async (name) => subject().execute(insertion(name));
  const nest = async (name, next = () => {}) =>
    subject().nest?.(async (execute) => execute(insertion(name)).then(next));
  const failSoon = () =>
    tick()
      .then(tick)
      .then(() => raise());

  describe("a library's own transaction", () => {
    beforeEach(async () => subject().execute('CREATE TABLE overlap (name VARCHAR(40))'));
    afterEach(async () => subject().execute('DROP TABLE overlap'));
    const names = async () =>
      (await subject().select('SELECT name FROM overlap ORDER BY name')).map(({ name }) => name);
    const KEPT = {
      'a query': insert,
      'another one': nest,
      'an inner operation': (name) => inMethod(() => insert(name)),
    };

    it.each(Object.entries(KEPT))('that is not awaited fails without taking %s with it', async (_, write) => {
      const written = gate();
      await inMethod(() => {
        nest('undone', () => (written.open(), failSoon())).catch(() => {});
        return written.opened.then(() => write('kept'));
      });
      expect(await names()).toEqual(['kept']);
    });

    // SQLite has one connection, and so no second transaction.
    if (!isSqlite)
      it('that is around a method gives one warning', async () => {
        class Inner {
          @Operation() @Transaction() async joins(body) {
            await body();
          }
          @Operation() @Transaction({ independent: true }) async separate() {}
        }
        const inner = new OperationRunner({ transaction: subject().adapter }).attach(new Inner());
        const { mock } = jest.mocked(process.emitWarning).mockClear();
        await inner.joins(() => nest('nested').then(() => inner.separate()));
        await inner.joins(() => outsideTransaction(() => nest('outside', () => inner.separate())));
        expect(mock.calls).toEqual([]);
        for (const name of 'ab') await subject().nest?.((execute) => inner.joins(() => execute(insertion(name))));
        expect(mock.calls).toEqual([
          [expect.stringMatching(/^Inner\.joins .* would not undo/), 'OperaStepsWarning', 'outside_transaction'],
        ]);
      });

    it('waits for an inner operation that is not awaited, and outlasts its failure', async () => {
      await inMethod(() => {
        inMethod(() => insert('undone').then(failSoon)).catch(() => {});
        return nest('kept');
      });
      expect(await names()).toEqual(['kept']);
    });
  });
}

/** The contract again, on the object that an application injects. check-versions.mjs runs the whole of it. */
export function describeInPlace<Client>(
  database: Database,
  setting: Setting<Client>,
  connect: (url: string) => Promise<Library<Client>> | Library<Client>,
  subjectOf: (library: Library<Client>, client: Client) => AdapterSubject,
  { builds, streams, nestsBySql }: Traits,
): void {
  describe('in place', () => {
    let library: Library<Client>;
    let subject: AdapterSubject;
    beforeAll(async () => {
      jest.spyOn(process, 'emitWarning').mockImplementation();
      library = await connect(setting.url);
      const select = database === 'sqlite' ? library.select : setting.select;
      subject = subjectOf({ ...library, select }, library.inPlace?.() as Client);
    });
    afterAll(() => (jest.mocked(process.emitWarning).mockRestore(), library.close()));

    const isWhole = Boolean(process.env.WHOLE_CONTRACT_IN_PLACE);
    const topics = {
      leftRunning: true,
      ownTransactions: true,
      nesting: true,
      builders: builds,
      streams,
      endings: isWhole,
    };
    const checks = adapterContract(database, Object.keys(topics).filter((topic) => topics[topic]) as never);
    const basics = adapterContract(database).length;
    for (const check of checks.filter(({ name }, index) => isWhole || index >= basics || /independent/.test(name))) {
      it(check.name, () => check.run(subject));
    }
    if (!nestsBySql) describeOverlaps(() => subject, database === 'sqlite');
  });
}
