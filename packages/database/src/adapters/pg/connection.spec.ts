import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { OperationRunner, Transaction } from 'opera-steps';
import { Client, Pool } from 'pg';
import { freshDatabase } from '../../../../tooling/test-setup/postgres-database';
import { pgAdapter } from './adapter';

const READY_FOR_QUERY = Buffer.from('Z\0\0\0\x05I');

it('survives a new connection whose greeting arrives together with its termination', async () => {
  const url = new URL(await freshDatabase());
  const admin = new Client(url.href);
  await admin.connect();
  const { hostname, port } = url;
  const proxy = createServer((client) => {
    const server = connect(Number(port), hostname);
    const held: Buffer[] = [];
    client.on('data', (data) => server.write(data));
    server.on('end', () => client.end(Buffer.concat(held)));
    server.on('data', (data) => {
      if (held.length === 0 && !data.includes(READY_FOR_QUERY)) return void client.write(data);
      if (held.push(data) > 1) return;
      void admin.query(
        'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
      );
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  const pool = new Pool({ connectionString: url.href }).on('error', () => {});
  class Write {
    @Transaction() write() {}
  }

  const { status } = await new OperationRunner({ transaction: pgAdapter(pool) }).run(Write);

  expect([status, pool.totalCount]).toEqual(['crashed', 0]);
  await Promise.all([pool.end(), admin.end(), once(proxy.close(), 'close')]);
});
