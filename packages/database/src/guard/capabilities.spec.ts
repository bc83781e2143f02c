import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle } from 'drizzle-orm/node-postgres';
import { drizzle as onSqlite } from 'drizzle-orm/sqlite-proxy';
import { Kysely, MysqlDialect, SqliteAdapter, SqliteQueryCompiler, sql } from 'kysely';
import { createPool } from 'mysql2';
import { OperationRunner, Transaction } from 'opera-steps';
import { drizzleAdapter, kyselyAdapter, pgAdapter } from 'opera-steps/database';
import { Client, Pool } from 'pg';
import { eachServer } from '../../../tooling/test-setup/each-server';
import { mysqlServer, postgresServer, type Server } from '../../test/servers';
import { openSqlite } from '../../test/sqlite';

const steps = jest.fn();
class Op {
  @Transaction() write({ params }) {
    steps();
    return params.work?.();
  }
}
const run = (transaction, work?) => new OperationRunner({ transaction }).run(Op, { work });

let server: Server, pool: Pool;
beforeAll(async () => (server = await postgresServer()));
beforeEach(() => void (pool = new Pool({ connectionString: server.url })));
afterEach(() => (jest.restoreAllMocks(), steps.mockClear(), pool.end()));
afterAll(() => server.close());

async function expectRefusal(transaction, reason: string) {
  expect((await run(transaction)).failures[0]?.message).toMatch(`this version or driver of Drizzle: ${reason}`);
  expect(steps).not.toHaveBeenCalled();
}

it('asks the server once, however many runs start together, and commits nothing for that', async () => {
  const sent = jest.spyOn(Client.prototype, 'query');
  await Promise.all([1, 2, 3].map(() => run(pgAdapter(pool))));
  await run(pgAdapter(pool));
  const count = (pattern) => sent.mock.calls.filter(([text]) => pattern.test(text)).length;
  expect([/version/, /^BEGIN/, /^COMMIT/].map(count)).toEqual([1, 5, 4]);
});

it('learns nothing from a connection that was lost meanwhile', async () => {
  const { query } = Client.prototype;
  const sent = jest.spyOn(Client.prototype, 'query').mockImplementation(function (this: Client, text, ...rest) {
    return /SAVEPOINT/.test(text)
      ? Promise.reject(new Error('Connection terminated'))
      : query.call(this, text, ...rest);
  } as never);
  expect((await run(pgAdapter(pool))).exceptions).toEqual({ 'Op#transaction': ['Connection terminated'] });
  sent.mockRestore();
  expect((await run(pgAdapter(pool))).status).toBe('ok');
});

it('works on a PostgreSQL that has no savepoints, and warns of that', async () => {
  const warning = jest.spyOn(process, 'emitWarning').mockImplementation();
  const { query } = Client.prototype;
  jest.spyOn(Client.prototype, 'query').mockImplementation(function (this: Client, text, ...rest) {
    return query.call(this, /SAVEPOINT/.test(text.text ?? text) ? 'no such statement' : text, ...rest);
  } as never);
  expect((await run(drizzleAdapter(drizzle({ client: pool })))).failures).toEqual([]);
  expect(warning.mock.calls).toEqual([
    [expect.stringMatching('no standard savepoints'), 'OperaStepsWarning', 'no_savepoints'],
  ]);
});

it('refuses a SQLite that has no savepoints', async () => {
  const { all } = await openSqlite();
  const rows = async (query, values) => all(query.replace('SAVEPOINT', 'NO SUCH'), values).map(Object.values);
  const proxy = Object.assign(async (query, values) => ({ rows: await rows(query, values) }), { all: rows, run: rows });
  await expectRefusal(drizzleAdapter(onSqlite(proxy)), 'it cannot make a savepoint');
});

describe('a wrapper', () => {
  const wrap = (target) =>
    Object.fromEntries(['query', 'connect', 'on', 'off'].map((name) => [name, target[name].bind(target)])) as never;
  beforeEach(() => server.select('DROP TABLE IF EXISTS notes; CREATE TABLE notes (name TEXT)'));

  /** Other queries take the pool's idle connections meanwhile, so a write that is sent to the pool gets a new one. */
  async function keptByFailedRun(transaction, execute) {
    const work = () => execute("INSERT INTO notes VALUES ('a')");
    const others = () => Promise.all([1, 2, 3].map(() => pool.query('SELECT 1')));
    const { status } = await run(transaction, () => Promise.all([others(), work()]).then(() => false));
    return [status, await server.select('SELECT * FROM notes')];
  }

  it('around a pool is used as a pool', async () => {
    const [plain, inPlace] = [wrap(pool), wrap(pool) as Pool];
    const [onPg, onDrizzle] = [pgAdapter(plain as Pool), drizzleAdapter(drizzle({ client: wrap(pool) as Pool }))];
    const checkedOut = (sql) => inPlace.connect().then((own) => own.query(sql).finally(own.release));
    expect(await keptByFailedRun(onPg, (sql) => onPg.client.query(sql))).toEqual(['failed', []]);
    expect(await keptByFailedRun(onDrizzle, (sql) => onDrizzle.client.execute(sql))).toEqual(['failed', []]);
    expect(await keptByFailedRun(pgAdapter(inPlace, { inPlace: true }), checkedOut)).toEqual(['failed', []]);
  });

  it('around a connected client is used as one', async () => {
    const lone = new Client(server.url);
    await lone.connect();
    const transaction = pgAdapter(wrap(lone) as Client);
    const kept = await keptByFailedRun(transaction, (sql) => transaction.client.query(sql)).finally(() => lone.end());
    expect(kept).toEqual(['failed', []]);
  });

  it('that could be either is refused before BEGIN', async () => {
    const query = jest.fn();
    const adapters = [
      pgAdapter({ query, connect: async () => ({ query, release() {} }) }),
      pgAdapter({ query, connect() {} }),
      drizzleAdapter(onMysql({ client: { query } as never })),
    ];
    for (const adapter of adapters) expect((await run(adapter)).failures[0]?.message).toMatch('pool or one connection');
    expect(query).not.toHaveBeenCalled();
  });
});

it('refuses a library whose queries go round `client`', async () => {
  const db = drizzle({ client: pool });
  const { execute, session } = db as never as { execute(); session };
  // As if it had bound the method to the pool's session.
  db.execute = (query) => execute.call({ __proto__: db, session }, query);
  await expectRefusal(drizzleAdapter(db), 'a query through `client` does not land');
});

it('refuses a library that does not wait for the steps', async () => {
  const db = drizzle({ client: pool }) as never as { session };
  const { transaction } = db.session;
  db.session.transaction = function (work) {
    return transaction.call(this, async (own) => void work(own));
  };
  await expectRefusal(drizzleAdapter(db as never), 'it does not');
});

it('refuses a driver whose transactions do nothing', async () => {
  const { all } = await openSqlite();
  const rows = async (query, values) =>
    /^(begin|commit|rollback)$/.test(query) ? [] : all(query, values).map(Object.values);
  const proxy = Object.assign(async (query, values) => ({ rows: await rows(query, values) }), { all: rows, run: rows });
  await expectRefusal(drizzleAdapter(onSqlite(proxy)), 'it does not keep a transaction open');
});

eachServer(it, ['mysql'])("believes the %s server, and not a dialect that looks like SQLite's", async () => {
  const mysql = await mysqlServer();
  await mysql.select('CREATE TABLE notes (name VARCHAR(40) PRIMARY KEY)');
  class Disguised extends MysqlDialect {
    createAdapter = () => new SqliteAdapter();
    createQueryCompiler = () => new SqliteQueryCompiler();
  }
  const kysely = new Kysely({ dialect: new Disguised({ pool: createPool(mysql.url) }) });
  const transaction = kyselyAdapter(kysely);
  const insert = () => sql`INSERT INTO notes VALUES ('a')`.execute(transaction.client);
  const { status } = await run(transaction, () => insert().then(insert));
  const rows = await mysql.select('SELECT * FROM notes');
  await kysely.destroy().then(mysql.close);
  expect([status, rows]).toEqual(['crashed', []]);
});
