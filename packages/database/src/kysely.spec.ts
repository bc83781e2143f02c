import { Kysely, MysqlDialect, PostgresDialect, sql, SqliteDialect } from 'kysely';
import { createPool } from 'mysql2';
import { Transaction } from 'opera-steps';
import { kyselyAdapter } from 'opera-steps/database';
import { Pool } from 'pg';
import { eachServer } from '../../tooling/test-setup/each-server';
import { describeAdapter } from '../test/describe-adapter';
import { SERVERS } from '../test/servers';
import { openSqlite } from '../test/sqlite';

const dialects = {
  postgres(url: string) {
    const pool = new Pool({ connectionString: url });
    pool.on('connect', (client) => client.on('error', () => undefined));
    return new PostgresDialect({ pool });
  },
  mysql: (url: string) => new MysqlDialect({ pool: createPool(url) }),
  sqlite: () => new SqliteDialect({ database: openSqlite as never }),
};

eachServer(describe, [...SERVERS, 'sqlite' as const])('on %s', (database) => {
  const db = describeAdapter<Kysely<{ notes: { name: string } }>>(
    database,
    (url) => {
      const kysely = new Kysely<{ notes: { name: string } }>({ dialect: dialects[database](url) });
      return {
        adapter: kyselyAdapter(kysely),
        execute: (client, text) => sql.raw(text).execute(client),
        prepareInsert(client, name) {
          const builder = client.withoutPlugins().insertInto('notes').values({ name });
          return () => builder.execute();
        },
        select: async (text) => (await sql.raw<never>(text).execute(kysely)).rows,
        close: () => kysely.destroy(),
      };
    },
    { readOnly: { accessMode: 'read only' } },
  );

  it("runs Kysely's own transaction outside, and refuses it inside", async () => {
    const write = (name: string) => db.client.transaction().execute((own) => db.insert(name, own));
    class Op {
      @Transaction() inside() {
        return write('inside');
      }
    }
    await write('outside');
    expect((await db.runner.run(Op)).failures[0]?.message).toMatch('BEGIN cannot be sent');
    expect(await db.names()).toEqual(['outside']);
  });
});
