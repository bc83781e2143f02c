import { OperationRunner, Transaction } from 'opera-steps';
import { typeormAdapter } from 'opera-steps/database';
import * as pg from 'pg';
import { DataSource, EntitySchema } from 'typeorm';
import { postgresServer, type Server } from '../../../test/servers';

const Note = new EntitySchema<{ name: string; parent?: unknown }>({
  name: 'notes',
  columns: { name: { type: String, primary: true } },
  relations: { parent: { type: 'many-to-one', target: 'notes', lazy: true } },
});

class Op {
  @Transaction() async output({ params }) {
    return params.work();
  }
}

let server: Server, dataSource: DataSource, isClosing: boolean;
const names = async () => (await server.select('SELECT name FROM notes ORDER BY name')).map(({ name }) => name);
const client = () => typeormAdapter(dataSource).client;
const insert = (name: string) => client().query(`INSERT INTO notes (name) VALUES ('${name}')`);
const run = (work: () => unknown) => new OperationRunner({ transaction: typeormAdapter(dataSource) }).run(Op, { work });
const connect = async (options = {}) =>
  (dataSource = await new DataSource({ type: 'postgres', url: server.url, entities: [Note], ...options }).initialize());

beforeAll(async () => {
  server = await postgresServer();
  await server.select('CREATE TABLE notes (name TEXT PRIMARY KEY, "parentName" TEXT)');
});
beforeEach(() => void (isClosing = false));
afterEach(async () => {
  isClosing = true;
  if (dataSource.isInitialized) await dataSource.destroy();
  await server.select('DELETE FROM notes');
});
afterAll(() => server.close());

it("loads a lazy relation from the transaction's own rows, and from the pool afterwards", async () => {
  await connect();
  const { output } = await run(async () => {
    await client().query("INSERT INTO notes VALUES ('parent', NULL), ('child', 'parent')");
    return (await client().findOneByOrFail(Note, { name: 'child' })).parent;
  });
  expect(output).toMatchObject({ name: 'parent' });
  const child = await dataSource.manager.findOneByOrFail(Note, { name: 'child' });
  expect(await child.parent).toMatchObject({ name: 'parent' });
});

it('nests in a query runner that a test suite shares, and leaves it usable', async () => {
  await connect();
  const shared = dataSource.createQueryRunner();
  await shared.startTransaction();
  // A DataSource that closes would loop on a runner that cannot be released.
  const release = shared.release.bind(shared);
  shared.release = async () => (isClosing ? release() : undefined);
  dataSource.createQueryRunner = () => shared;
  const before = { ...shared };

  const nested = (name: string) => client().transaction(() => insert(name));
  expect((await run(() => nested('kept'))).status).toBe('ok');
  expect((await run(() => nested('refused').then(() => false))).output).toBe(false);
  expect((await run(() => insert('lost').then(() => insert('kept')))).status).toBe('crashed');
  expect(await shared.query('SELECT name FROM notes ORDER BY name')).toEqual([{ name: 'kept' }, { name: 'refused' }]);
  expect(Object.entries(shared).filter(([key, value]) => before[key] !== value)).toEqual([]);

  await shared.rollbackTransaction();
  expect(await names()).toEqual([]);
});

it('tells subscribers of no transaction but those of the runs', async () => {
  const heard: string[] = [];
  const events = ['Start', 'Commit', 'Rollback'].flatMap((end) => [
    `beforeTransaction${end}`,
    `afterTransaction${end}`,
  ]);
  (await connect()).subscribers.push(Object.fromEntries(events.map((event) => [event, () => void heard.push(event)])));
  await run(() => insert('a'));
  await run(() => insert('a'));
  expect(heard).toEqual([0, 1, 2, 3, 0, 1, 4, 5].map((index) => events[index]));
});

describe('on a server that commits at RELEASE SAVEPOINT cockroach_restart', () => {
  class Client extends pg.Client {
    isCommitted = false;
    query(sql, values, done) {
      if (/^(COMMIT|ROLLBACK)$/.test(sql)) this.isCommitted = false;
      if (this.isCommitted) return done(Object.assign(new Error('transaction is committed'), { code: '25000' }));
      this.isCommitted = sql === 'RELEASE SAVEPOINT cockroach_restart';
      const isForeign = /^SET (enable_|sql_|default_int)|^SET CLUSTER/i.test(sql);
      return super.query(this.isCommitted ? 'COMMIT' : isForeign ? 'SELECT 1' : sql, values, done);
    }
  }
  class Pool extends pg.Pool {
    constructor(options) {
      super({ ...options, Client });
    }
  }
  beforeEach(() => connect({ type: 'cockroachdb', driver: { Pool } }));

  it('checks before that statement', async () => {
    expect([(await run(() => insert('a'))).failures, await names()]).toEqual([[], ['a']]);
    const { failures } = await run(() => insert('b').then(() => insert('a').catch(() => 'caught')));
    expect([failures[0]?.message, await names()]).toEqual([expect.stringMatching('error was caught'), ['a']]);
  });
});

it('lets the DataSource close in the middle of a transaction, and gives its connection to nobody', async () => {
  await connect({ poolSize: 1 });
  let waiting;
  const { status } = await run(async () => {
    await insert('a');
    waiting = dataSource.transaction(async () => {}).catch(() => {});
    await new Promise((resolve) => setImmediate(resolve));
    await dataSource.destroy();
  });
  await Promise.race([waiting, new Promise((resolve) => setTimeout(resolve, 50))]);
  expect([status, await names()]).toEqual(['crashed', []]);
});
