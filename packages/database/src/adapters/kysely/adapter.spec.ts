import { type Dialect, Kysely, MysqlDialect, PostgresDialect, sql, SqliteDialect } from 'kysely';
import { MariadbDialect } from 'kysely-mariadb';
import { createPool as createMariadbPool } from 'mariadb';
import { createPool } from 'mysql2';
import { OperationRunner, Transaction } from 'opera-steps';
import { kyselyAdapter } from 'opera-steps/database';
import { Pool } from 'pg';
import Cursor from 'pg-cursor';
import { eachServer } from '../../../../tooling/test-setup/each-server';
import { describeAdapter } from '../../../test/describe-adapter';
import { type Database, postgresServer, SERVERS } from '../../../test/servers';
import { openSqlite } from '../../../test/sqlite';

const dialects = {
  postgres(url: string, timeout?: number) {
    const pool = new Pool({ connectionString: url, query_timeout: timeout });
    pool.on('connect', (client) => client.on('error', () => undefined));
    return new PostgresDialect({ pool, cursor: Cursor });
  },
  mysql: (url: string) => new MysqlDialect({ pool: createPool(url) }),
  mariadb: (url: string) => new MariadbDialect({ mariadb: createMariadbPool(url.replace('mysql', 'mariadb')) }),
  sqlite: () => new SqliteDialect({ database: openSqlite as never }),
};

eachServer(describe, [...SERVERS, 'sqlite' as const])('on %s', (database) =>
  describeKysely(database, dialects[database]),
);
eachServer(describe, ['mysql'])('on %s, with kysely-mariadb', () => describeKysely('mysql', dialects.mariadb));

function describeKysely(database: Database, dialect: (url: string, timeout?: number) => Dialect) {
  const db = describeAdapter<Kysely<{ notes: { name: string } }>>(
    database,
    (url, timeout) => {
      const kysely = new Kysely<{ notes: { name: string } }>({ dialect: dialect(url, timeout) });
      return {
        adapter: kyselyAdapter(kysely),
        execute: (client, text) => sql.raw(text).execute(client),
        prepareInsert(client, name) {
          const builder = client.withoutPlugins().insertInto('notes').values({ name });
          return () => builder.execute();
        },
        build: (client, table, name) =>
          client
            .insertInto(table as 'notes')
            .values({ name })
            .execute(),
        stream: (client, text) =>
          client
            .selectFrom(sql.raw(`(${text})`).as('found'))
            .selectAll()
            .stream(),
        nest: (client, work, level) =>
          (level ? client.transaction().setIsolationLevel(level) : client.transaction()).execute(work),
        inPlace: () => (kyselyAdapter(kysely, { inPlace: true }), kysely),
        select: async (text) => (await sql.raw<never>(text).execute(kysely)).rows,
        close: () => kysely.destroy(),
      };
    },
    {
      readOnly: { accessMode: 'read only' },
      builds: true,
      inPlace: true,
      streams: database !== 'sqlite',
      timesOut: database === 'postgres',
    },
  );

  it("runs Kysely's own transaction outside, and refuses it inside", async () => {
    const write = (name: string) => db.client.transaction().execute((own) => db.insert(name, own));
    class Op {
      @Transaction() inside() {
        return write('inside');
      }
    }
    await write('outside');
    // An older Kysely answers a refused BEGIN with a ROLLBACK, and throws the refusal of that.
    expect((await db.runner.run(Op)).failures[0]?.message).toMatch(/(BEGIN|ROLLBACK) cannot be sent/);
    expect(await db.names()).toEqual(['outside']);
  });
}

it.each([
  ['COMMIT', 'commit_unknown', [{ name: 'a' }]],
  ['SELECT 1 / 0', 'transaction_ended', []],
])("notices a %s that was sent on the driver's own connection", async (statement, code, rows) => {
  const server = await postgresServer();
  await server.select('CREATE TABLE notes (name TEXT)');
  const pool = new Pool({ connectionString: server.url });
  let connection;
  pool.on('acquire', (acquired) => (connection = acquired));
  const transaction = kyselyAdapter(new Kysely({ dialect: new PostgresDialect({ pool }) }));
  class Op {
    @Transaction() async write() {
      await sql`INSERT INTO notes VALUES ('a')`.execute(transaction.client);
      await Promise.allSettled([connection.query(statement)]);
    }
  }
  const { failures } = await new OperationRunner({ transaction, reporter: { error() {} } }).run(Op);
  const found = await server.select('SELECT * FROM notes');
  await Promise.all([pool.end(), server.close()]);
  expect([failures.map((failure) => failure.code), found]).toEqual([[code], rows]);
});
