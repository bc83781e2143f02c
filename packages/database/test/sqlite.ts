// Real SQLite with no compiler: sql.js, in the shape of better-sqlite3 that Knex and Kysely expect.
import initSqlJs from 'sql.js';
import type { Rows } from './servers';

export async function openSqlite() {
  const db = new (await initSqlJs()).Database();

  function all(sql: string, parameters: unknown[] = []): Rows {
    const statement = db.prepare(sql, parameters);
    try {
      const rows = [];
      while (statement.step()) rows.push(statement.getAsObject());
      return rows;
    } finally {
      statement.free();
    }
  }

  return {
    all,
    close: () => db.close(),
    prepare: (sql: string) => ({
      reader: /^select|\breturning\b/i.test(sql),
      all: (parameters: unknown[]) => all(sql, parameters),
      run(parameters: unknown[]) {
        all(sql, parameters);
        return { changes: db.getRowsModified(), lastInsertRowid: 0 };
      },
    }),
  };
}
