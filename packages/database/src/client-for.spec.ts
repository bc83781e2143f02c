import type { TransactionAdapter } from 'opera-steps';
import { clientFor } from 'opera-steps/database';
import { Pool } from 'pg';
import { adapterContract } from '../../testing/src/adapter-contract';
import { postgresServer, type Server } from '../test/servers';

type Client = Pick<Pool, 'query'>;

let server: Server;
let pool: Pool;
beforeAll(async () => {
  server = await postgresServer();
  pool = new Pool({ connectionString: server.url });
});
afterAll(() => Promise.all([pool.end(), server.close()]));

function subject({ checksCommit = true, hasSavepoints = true }) {
  const adapter: TransactionAdapter<Client> = {
    async transaction(work, _options, parent) {
      if (parent && !hasSavepoints) return work(parent);
      const own = parent ? undefined : await pool.connect();
      const client = (parent ?? own) as Client;
      try {
        await client.query(parent ? 'SAVEPOINT s' : 'BEGIN');
        const value = await work(client);
        if (checksCommit) await client.query('SELECT 1');
        await client.query(parent ? 'RELEASE s' : 'COMMIT');
        return value;
      } catch (error) {
        await client.query(parent ? 'ROLLBACK TO s; RELEASE s' : 'ROLLBACK');
        throw error;
      } finally {
        own?.release();
      }
    },
  };
  const client = clientFor<Client>(adapter, pool);
  return { adapter, execute: (sql: string) => client.query(sql), select: server.select };
}

const checks = adapterContract('postgres');

describe('a custom adapter', () => {
  for (const check of checks) it(check.name, () => check.run(subject({})));
});

it.each([
  ['trusts COMMIT', { checksCommit: false }, 'caught a unique violation'],
  ['has no savepoints', { hasSavepoints: false }, 'four of five'],
])('the contract fails an adapter that %s', async (_fault, flaws, name) => {
  const check = checks.find((each) => each.name.includes(name));
  await expect(check?.run(subject(flaws))).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});
