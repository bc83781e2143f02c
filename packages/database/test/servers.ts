import { randomBytes } from 'node:crypto';
import { createConnection, createPool } from 'mysql2/promise';
import { Pool } from 'pg';
import { freshDatabase } from '../../tooling/test-setup/postgres-database';

export type Database = 'postgres' | 'mysql' | 'sqlite';
export type Rows = Record<string, unknown>[];

/** An empty database, and a way into it that no adapter uses. */
export interface Server {
  url: string;
  select(sql: string): Promise<Rows>;
  close(): Promise<unknown>;
}

/** The databases with a server. MySQL needs MYSQL_URL. */
export const SERVERS: Database[] = ['postgres', 'mysql'];

export async function postgresServer(): Promise<Server> {
  const url = await freshDatabase();
  const pool = new Pool({ connectionString: url });
  return { url, select: async (sql) => (await pool.query(sql)).rows, close: () => pool.end() };
}

export async function mysqlServer(): Promise<Server> {
  const url = new URL(process.env.MYSQL_URL ?? '');
  const name = `test_${randomBytes(6).toString('hex')}`;
  const admin = await createConnection(url.href);
  await admin.query(`CREATE DATABASE ${name}`).finally(() => admin.end());
  url.pathname = name;
  const pool = createPool(url.href);
  return {
    url: url.href,
    select: async (sql) => (await pool.query(sql))[0] as Rows,
    close: () => pool.query(`DROP DATABASE ${name}`).finally(() => pool.end()),
  };
}

export async function eventually(condition: () => Promise<boolean> | boolean): Promise<void> {
  const deadline = Date.now() + 20_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Never true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}
