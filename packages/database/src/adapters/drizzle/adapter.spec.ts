import { Client as PlanetScale } from '@planetscale/database';
import { eq, sql } from 'drizzle-orm';
import { mysqlTable, varchar } from 'drizzle-orm/mysql-core';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import { alias, pgTable, text, withReplicas } from 'drizzle-orm/pg-core';
import { drizzle as onPlanetScale } from 'drizzle-orm/planetscale-serverless';
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js';
import { drizzle as onSqlJs } from 'drizzle-orm/sql-js';
import { sqliteTable, text as sqliteText } from 'drizzle-orm/sqlite-core';
import { drizzle as onSqlite } from 'drizzle-orm/sqlite-proxy';
import { type OperationContext as Ctx, OperationRunner, outsideTransaction, Transaction } from 'opera-steps';
import { drizzleAdapter } from 'opera-steps/database';
import { eachServer } from '../../../../tooling/test-setup/each-server';
import { describeAdapter } from '../../../test/describe-adapter';
import { SERVERS } from '../../../test/servers';
import { openSqlite } from '../../../test/sqlite';

const notes = pgTable('notes', { name: text() });
const tableNamed = {
  postgres: (name: string) => pgTable(name, { name: text() }),
  mysql: (name: string) => mysqlTable(name, { name: varchar({ length: 40 }) }),
  sqlite: (name: string) => sqliteTable(name, { name: sqliteText() }),
};

// Drizzle 1 names its tables, and calls its SQLite proxy, in other ways.
const { defineRelations } = jest.requireActual('drizzle-orm');
const configOf = (schema: object) => (defineRelations ? { relations: defineRelations(schema) } : { schema });
function proxyTo({ all }: Awaited<ReturnType<typeof openSqlite>>) {
  const rows = async (query, values, mode = 'array') =>
    all(query, values).map(mode === 'array' ? Object.values : Object);
  return Object.assign(async (query, values) => ({ rows: await rows(query, values) }), { all: rows, run: rows });
}
const postgres = (connectionString: string, timeout?: number) =>
  onPostgres({
    connection: { connectionString, query_timeout: timeout },
    ...(configOf({ notes }) as { schema: { notes: typeof notes } }),
  });

eachServer(describe, [...SERVERS, 'sqlite' as const])('on %s', (database) => {
  const table = tableNamed[database]('notes') as typeof notes;
  const db = describeAdapter<ReturnType<typeof postgres>>(
    database,
    async (url, timeout) => {
      const sqlite = database === 'sqlite' ? await openSqlite() : undefined;
      const config = configOf({ notes: table });
      const drizzle = {
        postgres: () => postgres(url, timeout),
        mysql: () => onMysql(url, { ...config, mode: 'planetscale' }),
        sqlite: () => sqlite && onSqlite(proxyTo(sqlite), config),
      }[database]() as ReturnType<typeof postgres>;
      return {
        adapter: drizzleAdapter(drizzle),
        execute: (client, query) =>
          sqlite ? (client as never as ReturnType<typeof onSqlite>).run(query) : client.execute(query),
        prepareInsert(client, name) {
          const builder = client.insert(table).values({ name });
          return () => builder;
        },
        build: (client, into, name) => client.insert(tableNamed[database](into) as typeof notes).values({ name }),
        stream: (client, query) =>
          (client as never as ReturnType<typeof onMysql>)
            .select({ name: sql`name` })
            .from(sql.raw(`(${query}) AS found`))
            .iterator(),
        nest: (client, work, isolationLevel) => client.transaction(work as never, isolationLevel && { isolationLevel }),
        inPlace: () => (drizzleAdapter(drizzle, { inPlace: true }), drizzle),
        select: async (query) => sqlite?.all(query) ?? [],
        close: async () => (sqlite ? sqlite.close() : drizzle.$client.end()),
      };
    },
    {
      cancels: database === 'postgres',
      nests: true,
      inPlace: true,
      builds: true,
      streams: database === 'mysql',
      timesOut: database === 'postgres',
      ...(database === 'postgres' && { readOnly: { accessMode: 'read only' } }),
    },
  );

  it('reads its own writes through prepared, relational and counting queries', async () => {
    const insert = db.client
      .insert(table)
      .values({ name: sql.placeholder('name') })
      .prepare('add');
    class Op {
      @Transaction() async write(ctx: Ctx) {
        await insert.execute({ name: 'a' });
        ctx.fail(JSON.stringify([await db.client.query.notes.findMany(), await db.client.$count(table)]));
      }
    }
    expect((await db.runner.run(Op)).errors).toEqual({ base: ['[[{"name":"a"}],1]'] });
    expect(await db.names()).toEqual([]);
  });

  // Drizzle 1 keeps a prepared query's connection in a closure.
  if (database !== 'sqlite' && !defineRelations) {
    it('joins in place a query that was prepared before the adapter was made', async () => {
      const own = (database === 'postgres' ? postgres(db.url) : onMysql(db.url)) as ReturnType<typeof postgres>;
      const insert = own
        .insert(table)
        .values({ name: sql.placeholder('name') })
        .prepare('early');
      class Op {
        @Transaction() async write(ctx: Ctx<{ name: string }>) {
          await insert.execute(ctx.params);
          return ctx.params.name === 'kept';
        }
      }
      const runner = new OperationRunner({ transaction: drizzleAdapter(own, { inPlace: true }) });
      for (const name of ['kept', 'undone']) await runner.run(Op, { name });
      await insert.execute({ name: 'outside' }).finally(() => own.$client.end());
      expect(await db.names()).toEqual(['kept', 'outside']);
    });
  }

  if (database === 'postgres') {
    it('in place, refuses $client inside a transaction, since its queries would not join', async () => {
      const own = postgres(db.url);
      const insert = (name: string) => own.$client.query('INSERT INTO notes VALUES ($1)', [name]);
      class Op {
        @Transaction() async write() {
          await outsideTransaction(() => insert('outside'));
          await insert('inside');
        }
      }
      const transaction = drizzleAdapter(own, { inPlace: true });
      const { failures } = await new OperationRunner({ transaction, reporter: { error() {} } }).run(Op);
      await own.$client.end();
      expect(failures).toMatchObject([{ message: expect.stringContaining('$client cannot join') }]);
      expect(await db.names()).toEqual(['outside']);
    });

    it('gives null for the missing side of a join', async () => {
      const other = alias(notes, 'other');
      await db.insert('a');
      const rows = await db.client.select().from(notes).leftJoin(other, eq(other.name, 'b'));
      expect(rows).toEqual([{ notes: { name: 'a' }, other: null }]);
    });
  }
});

describe('on postgres.js', () => {
  describeAdapter<ReturnType<typeof onPostgresJs>>(
    'postgres',
    (url) => {
      // Unprepared, so that the word COMMIT can be seen on the wire.
      const drizzle = onPostgresJs({ connection: { url, prepare: false, onnotice() {} } });
      return {
        adapter: drizzleAdapter(drizzle),
        execute: (client, query) => client.execute(query),
        prepareInsert(client, name) {
          const builder = client.insert(notes).values({ name });
          return () => builder;
        },
        nest: (client, work, isolationLevel) => client.transaction(work as never, isolationLevel && { isolationLevel }),
        inPlace: () => (drizzleAdapter(drizzle, { inPlace: true }), drizzle),
        close: () => drizzle.$client.end({ timeout: 1 }),
      };
    },
    { nests: true, hidesStatus: true, inPlace: true, readOnly: { accessMode: 'read only' } },
  );
});

it('lets transactions overlap on PlanetScale, which opens a connection for each', async () => {
  const execute = async () => ({ rows: [{ version: '8.0.23-Vitess' }] });
  const transaction = drizzleAdapter(
    onPlanetScale({
      client: Object.assign(new PlanetScale({}), { execute, transaction: (work) => work({ execute }) }),
    }),
  );
  class Inner {
    @Transaction({ independent: true }) write() {}
  }
  class Outer {
    @Transaction() inner(ctx: Ctx) {
      return ctx.run(Inner);
    }
  }
  expect((await new OperationRunner({ transaction }).run(Outer)).failures).toEqual([]);
});

it('refuses a synchronous driver and a set of replicas', () => {
  expect(() => drizzleAdapter(onSqlJs({} as never))).toThrow('synchronous');
  expect(() => drizzleAdapter(withReplicas(onPostgres.mock(), [onPostgres.mock()]))).toThrow('$primary');
});
