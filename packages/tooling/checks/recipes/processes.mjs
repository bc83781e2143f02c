import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const TIMEOUT_MS = 120_000;

/** Repeats `check` until it no longer throws. What it waits for happens in another process, which cannot tell us. */
export async function eventually(check) {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

const running = new Set();
process.once('exit', () => running.forEach((server) => server.signal('SIGKILL')));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

/** A command that listens on a port. It has a process group of its own, so that a signal reaches its children too. */
export class Server {
  log = '';

  static async start(command, { cwd, env }) {
    const server = new Server(command, cwd, env, await freePort());
    const listening = eventually(async () => {
      if (!running.has(server)) return false;
      const socket = connect(server.port, '127.0.0.1');
      await once(socket, 'connect');
      socket.destroy();
      return true;
    });
    if (!(await listening.catch(() => false))) throw new Error(`${command} did not start:\n${server.log}`);
    return server;
  }

  constructor(command, cwd, env, port) {
    this.port = port;
    const stdio = ['ignore', 'pipe', 'pipe'];
    this.child = spawn('bash', ['-ec', command], { cwd, env: { ...env, PORT: port }, detached: true, stdio });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (this.log += text));
    }
    running.add(this);
    this.closed = once(this.child, 'close').then(() => running.delete(this));
  }

  signal(name) {
    try {
      if (running.has(this)) process.kill(-this.child.pid, name);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }

  async stop(signal) {
    this.signal(signal);
    await this.closed;
  }

  async request(method, path, body, headers) {
    const response = await fetch(`http://127.0.0.1:${this.port}${path}`, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, body: text && JSON.parse(text) };
  }

  post(path, body, headers) {
    return this.request('POST', path, body, headers);
  }

  get(path, headers) {
    return this.request('GET', path, undefined, headers);
  }
}
