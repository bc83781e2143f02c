import assert from 'node:assert/strict';
import pg from 'pg';
import { eventually } from './processes.mjs';

/** One recipe's database. Tests use its locks to stop a run at a chosen statement, and its constraints to fail one. */
export class Database {
  #holders = new Set();

  static async create(serverUrl, name) {
    const server = new Database(serverUrl);
    await server.rows(`CREATE DATABASE "${name}"`);
    await server.close();
    return new Database(new URL(`/${name}`, serverUrl).href);
  }

  constructor(url) {
    this.url = url;
    this.pool = new pg.Pool({ connectionString: url });
  }

  /** Each row as an array. */
  async rows(text, ...values) {
    return (await this.pool.query({ text, values, rowMode: 'array' })).rows;
  }

  async value(text, ...values) {
    return (await this.rows(text, ...values))[0]?.[0];
  }

  /** For each charge of the card, whether it was refunded. Refunded ones come first. */
  async refunds(card) {
    return (await this.rows('SELECT refunded FROM provider_charges WHERE card = $1 ORDER BY 1 DESC', card)).flat();
  }

  /** Keeps the locks that `sql` takes, until the function that it gives is called. */
  async hold(sql) {
    const client = await this.pool.connect();
    this.#holders.add(client);
    await client.query(`BEGIN; ${sql}`);
    return async () => {
      await client.query('ROLLBACK');
      this.#holders.delete(client);
      client.release();
    };
  }

  /** Makes writes of rows that meet the condition fail, until the function that it gives is called. */
  async refuse(table, condition = 'true') {
    await this.rows(`ALTER TABLE ${table} ADD CONSTRAINT refused CHECK (NOT (${condition})) NOT VALID`);
    return () => this.rows(`ALTER TABLE ${table} DROP CONSTRAINT refused`);
  }

  /** Waits until this many statements are waiting for a lock, and gives the names of their processes. */
  blocked(count) {
    return eventually(async () => {
      const names = await this.rows(
        `SELECT application_name FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
      );
      assert.equal(names.length, count, 'statements that wait for a lock');
      return names.flat();
    });
  }

  /** Sends a request, and waits until the process has twice asked for a key or a lock, so it was refused once. */
  async waitingRequest(server, send) {
    let since = await this.value('SELECT clock_timestamp()::text');
    const response = send();
    for (let asked = 0; asked < 2; asked++) {
      since = await eventually(async () => {
        const last = await this.value(
          `SELECT max(query_start)::text FROM pg_stat_activity WHERE datname = current_database()
           AND application_name = $1 AND query LIKE '%leases%' AND query_start > $2`,
          server.name,
          since,
        );
        assert.ok(last, `${server.name} asks for a lease`);
        return last;
      });
    }
    return { response };
  }

  async close() {
    for (const client of this.#holders) client.release(true);
    await this.pool.end();
  }
}
