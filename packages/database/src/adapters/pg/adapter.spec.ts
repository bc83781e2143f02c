import { once } from 'node:events';
import { Socket } from 'node:net';
import { type OperationContext as Ctx, OperationRunner, Step, Transaction } from 'opera-steps';
import { pgAdapter } from 'opera-steps/database';
import { Client, Pool, Query } from 'pg';
import QueryStream from 'pg-query-stream';
import { describeAdapter } from '../../../test/describe-adapter';
import { eventually, postgresServer } from '../../../test/servers';

let pool: Pool;
const db = describeAdapter(
  'postgres',
  (url, timeout) => {
    const own = new Pool({ connectionString: url, query_timeout: timeout });
    pool ??= own;
    return {
      adapter: pgAdapter(own),
      stream: (client, sql) => client.query(new QueryStream(sql)),
      execute: (client, sql) => client.query(sql),
      prepareInsert: (client, name) => () => client.query({ text: 'INSERT INTO notes VALUES ($1)', values: [name] }),
      async nest(client, work, level) {
        const connection = await client.connect();
        try {
          await connection.query(level ? `BEGIN ISOLATION LEVEL ${level}` : 'BEGIN');
          await work(connection as never);
          await connection.query('COMMIT');
        } catch (thrown) {
          await connection.query('ROLLBACK');
          throw thrown;
        } finally {
          connection.release();
        }
      },
      inPlace: () => (pgAdapter(own, { inPlace: true }), own),
      close: () => own.end(),
    };
  },
  {
    cancels: true,
    inPlace: true,
    nestsBySql: true,
    streams: true,
    timesOut: true,
    readOnly: { readOnly: true, deferrable: true },
  },
);

it('gives one adapter for a pool, and for its proxy', () => {
  expect(pgAdapter(pool)).toBe(db.adapter);
  expect(pgAdapter(db.client)).toBe(db.adapter);
  expect(db.client).toBeInstanceOf(Pool);
});

it('refuses what is no pool', () => {
  expect(() => pgAdapter('postgres://' as never)).toThrow('pgAdapter takes a Pool');
});

it('joins the transaction through connect(), callbacks and cursors', async () => {
  class Op {
    @Transaction() async write() {
      const client = await db.client.connect();
      await client.query("INSERT INTO notes VALUES ('connect')");
      client.release();
      await new Promise((done) => db.client.query('INSERT INTO notes VALUES ($1)', ['callback'], done));
      await new Promise((done) => db.client.query(new Query("INSERT INTO notes VALUES ('cursor')")).on('end', done));
    }
    @Transaction() async count(ctx: Ctx) {
      ctx.fail(`saw ${(await db.client.query('SELECT * FROM notes')).rowCount}`);
    }
  }
  expect((await db.runner.run(Op)).errors).toEqual({ base: ['saw 3'] });
  expect(await db.names()).toEqual([]);
});

it("keeps the queries of a stream's listeners in the transaction", async () => {
  class Op {
    @Transaction() async write() {
      await new Promise((done) => db.client.query(new Query('SELECT 1')).on('row', () => done(db.insert('a'))));
      return false;
    }
  }
  expect((await db.runner.run(Op)).status).toBe('failed');
  expect(await db.names()).toEqual([]);
});

it('closes a cursor that a step left open, which would hold up COMMIT and ROLLBACK for ever', async () => {
  class Cursor extends Query {
    handlePortalSuspended(connection) {
      Object.assign(this, { close: () => connection.sync() });
      this.emit('paused');
    }
  }
  const openCursor = () => once(db.client.query(new Cursor({ text: 'VALUES (1), (2)', rows: 1 } as never)), 'paused');
  class Inner {
    @Transaction() async read() {
      await openCursor();
      return false;
    }
  }
  class Op {
    @Transaction() async write(ctx: Ctx) {
      await db.insert((await ctx.run(Inner)).status);
      await openCursor();
    }
  }
  expect((await db.runner.run(Op)).exceptions).toEqual({});
  expect(await db.names()).toEqual(['failed']);
});

it('sends nothing but BEGIN and COMMIT of its own', async () => {
  const sent = jest.spyOn(Client.prototype, 'query');
  class Op {
    @Transaction() read() {
      return db.client.query('SELECT 2');
    }
  }
  await db.runner.run(Op);
  expect(sent.mock.calls.map(([sql]) => sql)).toEqual(['BEGIN', 'SELECT 2', 'COMMIT']);
  sent.mockRestore();
});

it('takes turns on a lone client', async () => {
  const lone = new Client(pool.options.connectionString);
  await lone.connect();
  const transaction = pgAdapter(lone);
  const insert = (name: string) => transaction.client.query('INSERT INTO notes VALUES ($1)', [name]);
  class Op {
    @Transaction() async write({ params }: Ctx<{ name: string }>) {
      await insert(params.name);
      return params.name === 'kept';
    }
  }
  const runner = new OperationRunner({ transaction });
  await Promise.all([runner.run(Op, { name: 'lost' }), insert('outside'), runner.run(Op, { name: 'kept' })]);
  await lone.end();
  expect(await db.names()).toEqual(['kept', 'outside']);
});

it('joins a lone client in place', async () => {
  const lone = new Client(db.url);
  const runner = new OperationRunner({ transaction: pgAdapter(lone, { inPlace: true }) });
  await lone.connect();
  const insert = (name: string) => lone.query('INSERT INTO notes VALUES ($1)', [name]);
  class Op {
    @Transaction() async write({ params }: Ctx<{ name: string }>) {
      await insert(params.name);
      return params.name === 'kept';
    }
  }
  await Promise.all([runner.run(Op, { name: 'lost' }), insert('outside'), runner.run(Op, { name: 'kept' })]);
  await lone.end();
  expect(await db.names()).toEqual(['kept', 'outside']);
});

it('cleans a lone client whose ROLLBACK timed out before anyone else has a turn', async () => {
  const lone = new Client({ connectionString: db.url, query_timeout: 200 });
  await lone.connect();
  const transaction = pgAdapter(lone);
  class Op {
    @Transaction() write() {
      return transaction.client.query("INSERT INTO notes VALUES ('a'); SELECT pg_sleep(0.7)");
    }
  }
  await new OperationRunner({ transaction }).run(Op);
  const { rows } = await transaction.client.query({ text: 'SELECT * FROM notes', query_timeout: 30_000 } as never);
  await lone.end();
  expect(rows).toEqual([]);
});

it("sends a cancel request through the pool's own `stream`", async () => {
  const { port, username: user, password, pathname } = new URL(db.url);
  class Tunnel extends Socket {
    connect() {
      return super.connect(Number(port), '127.0.0.1');
    }
  }
  // With no tunnel, the request would go to a socket file that does not exist.
  const tunnelled = new Pool({
    host: __dirname,
    user,
    password,
    database: pathname.slice(1),
    stream: () => new Tunnel(),
  });
  const transaction = pgAdapter(tunnelled);
  class Op {
    @Transaction() write() {
      return transaction.client.query('SELECT pg_sleep(50)');
    }
  }
  const sleepers = "SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND datname = current_database()";
  const controller = new AbortController();
  const running = new OperationRunner({ transaction }).run(Op, {}, { signal: controller.signal });
  await eventually(async () => (await db.select(sleepers)).length === 1);
  controller.abort();
  await eventually(async () => (await db.select(sleepers)).length === 0);
  expect((await running).status).toBe('aborted');
  await tunnelled.end();
});

const itKnowsStatus = 'getTransactionStatus' in Client.prototype ? it : it.skip;
itKnowsStatus(
  'reports an unknown outcome after a COMMIT that went round the guard, and sends nothing more',
  async () => {
    const own = new Pool({ connectionString: db.url });
    let connection: Client;
    own.on('acquire', (acquired) => (connection = acquired as never));
    const transaction = pgAdapter(own);
    class Op {
      @Transaction() async write() {
        await db.insert('a', transaction.client);
        await connection.query('COMMIT');
        await Promise.allSettled([db.insert('b', transaction.client)]);
        return false;
      }
    }
    const { failures } = await new OperationRunner({ transaction }).run(Op);
    await own.end();
    expect([failures.at(-1)?.code, await db.names()]).toEqual(['commit_unknown', ['a']]);
  },
);

it('still follows the transaction when the adapter is wrapped', async () => {
  class Op {
    @Transaction() async write() {
      await db.insert('a');
      return false;
    }
  }
  const runner = new OperationRunner({ transaction: { transaction: (...args) => db.adapter.transaction(...args) } });
  expect((await runner.run(Op)).status).toBe('failed');
  expect(await db.names()).toEqual([]);
});

it('lets a step go on after an inner run that timed out without a query running', async () => {
  class Slow {
    @Step({ timeout: 1 }) wait() {
      return new Promise(() => undefined);
    }
  }
  class Op {
    @Transaction() async write(ctx: Ctx) {
      await db.insert((await ctx.run(Slow)).status);
    }
  }
  expect((await db.runner.run(Op)).exceptions).toEqual({});
  expect(await db.names()).toEqual(['aborted']);
});

it('retries a serialization failure that comes at COMMIT', async () => {
  const other = await pool.connect();
  class Op {
    @Transaction({ isolation: 'serializable', retry: { attempts: 2 } }) async write({ attempt }: Ctx) {
      await db.client.query("INSERT INTO notes SELECT 'ours after ' || count(*) FROM notes");
      if (attempt > 1) return;
      await other.query('BEGIN ISOLATION LEVEL SERIALIZABLE');
      await other.query("INSERT INTO notes SELECT 'theirs after ' || count(*) FROM notes; COMMIT");
    }
  }
  const result = await db.runner.run(Op).finally(() => other.release());
  expect([result.exceptions, await db.names()]).toEqual([{}, ['ours after 1', 'theirs after 0']]);
});

it('keeps two databases apart, and commits each by itself', async () => {
  const server = await postgresServer();
  await server.select('CREATE TABLE entries (text TEXT)');
  const auditPool = new Pool({ connectionString: server.url });
  const audit = pgAdapter(auditPool);
  class Audit {
    @Transaction({ adapter: 'audit' }) async write() {
      await audit.client.query("INSERT INTO entries VALUES ('tried')");
      await db.insert('from inside the audit');
    }
  }
  class Op {
    @Transaction() audit(ctx: Ctx) {
      return ctx.run(Audit);
    }
    @Transaction() refuse() {
      return false;
    }
  }
  const result = await new OperationRunner({ transaction: { default: db.adapter, audit } }).run(Op);
  const entries = await server.select('SELECT * FROM entries');
  await Promise.all([auditPool.end(), server.close()]);
  expect([result.status, await db.names(), entries]).toEqual(['failed', [], [{ text: 'tried' }]]);
});
