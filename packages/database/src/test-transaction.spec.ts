import { OperationRunner, Transaction } from 'opera-steps';
import { pgAdapter } from 'opera-steps/database';
import { recordingAdapter, testTransaction } from 'opera-steps/testing';
import { Pool } from 'pg';
import { postgresServer, type Server } from '../test/servers';

let server: Server, pools: Pool[];
beforeAll(async () => {
  server = await postgresServer();
  pools = [1, 2].map(() => new Pool({ connectionString: server.url }));
  await server.select('CREATE TABLE notes (name TEXT PRIMARY KEY, parent TEXT REFERENCES notes INITIALLY DEFERRED)');
});
afterAll(() => Promise.all(pools.map((pool) => pool.end())).then(server.close));

const insert = (pool: Pool, ...values: unknown[]) =>
  pgAdapter(pool).client.query('INSERT INTO notes VALUES ($1, $2)', values);

it("covers each of a runner's databases between two hooks, and may be rolled back twice", async () => {
  const [main, audit] = pools.map((pool) => pgAdapter(pool));
  const open = await testTransaction(new OperationRunner({ transaction: { default: main, main, audit } }));
  await Promise.all(pools.map((pool, index) => insert(pool, index, null)));
  await expect(testTransaction(main)).rejects.toThrow("in a test's transaction already");
  await open.rollback();
  await open.rollback();
  expect(await server.select('SELECT * FROM notes')).toEqual([]);
});

it("rolls back when the test fails, and rejects with the test's error", async () => {
  const failing = testTransaction(pgAdapter(pools[0]), () =>
    insert(pools[0], 'a', null).then(() => Promise.reject(new Error('no'))),
  );
  await expect(failing).rejects.toThrow('no');
  expect((await pgAdapter(pools[0]).client.query('SELECT * FROM notes')).rows).toEqual([]);
});

it('checks a deferred constraint where COMMIT would, and no earlier', async () => {
  class Op {
    @Transaction() async write({ params }) {
      await insert(pools[0], `child of ${params.parent}`, params.parent);
      if (params.parent !== 'nobody') await insert(pools[0], params.parent, null);
    }
  }
  const runner = new OperationRunner({ transaction: pgAdapter(pools[0]) });
  const statuses = await testTransaction(runner, () =>
    Promise.all(
      ['a', 'nobody', 'b'].map(async (parent) => (await runner.run(Op, { parent })).failures.map(({ code }) => code)),
    ),
  );
  expect(statuses).toEqual([[], [undefined], []]);
});

it("keeps the commit log's table from one test to the next, and none of its rows", async () => {
  class Op {
    @Transaction() write() {}
  }
  const runner = new OperationRunner({ transaction: pgAdapter(pools[0]), commitLog: { migrate: true, table: 'log' } });
  const test = () => testTransaction(runner, async () => (await runner.run(Op)).failures);
  expect([await test(), await test(), await server.select('SELECT * FROM log')]).toEqual([[], [], []]);
});

it('refuses an adapter that it cannot route, and a runner with none', async () => {
  for (const target of [recordingAdapter(), new OperationRunner()]) {
    await expect(testTransaction(target)).rejects.toThrow('an adapter of opera-steps/database');
  }
});
