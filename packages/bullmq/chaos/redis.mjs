import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { until } from './trial.mjs';

/** A Redis of this script's own, since it is killed and filled. It keeps its data as a queue's Redis must. */
export async function startRedis({ persists = true } = {}) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const port = String(probe.address().port);
  await once(probe.close(), 'close');

  const dir = mkdtempSync(join(tmpdir(), 'chaos-redis-'));
  const command = async (...words) => (await promisify(execFile)('redis-cli', ['-p', port, ...words])).stdout.trim();
  let server, exited;

  async function start() {
    const settings = [
      '--bind',
      '127.0.0.1',
      '--port',
      port,
      '--dir',
      dir,
      '--save',
      '',
      '--appendonly',
      persists ? 'yes' : 'no',
    ];
    server = spawn('redis-server', settings, { stdio: 'ignore' });
    await once(server, 'spawn');
    exited = once(server, 'exit');
    await until('Redis answers', async () => (await command('ping').catch(() => '')) === 'PONG');
  }
  const kill = () => (server.kill('SIGKILL'), exited);

  process.once('exit', () => server.kill('SIGKILL'));
  await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    command,
    restart: () => kill().then(start),
    stop: () => kill().then(() => rmSync(dir, { recursive: true })),
  };
}
