import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';

async function kill(worker: ChildProcess): Promise<void> {
  if (worker.kill('SIGKILL')) await once(worker, 'exit');
}

/** The worker processes, the oldest first. */
export class Fleet {
  private readonly workers: ChildProcess[] = [];

  constructor(private readonly databaseUrl: string) {}

  async add(): Promise<void> {
    // ts-node looks for its tsconfig.json from the working directory.
    const execArgv = ['--require', require.resolve('ts-node/register/transpile-only')];
    const worker = fork(require.resolve('./worker'), [this.databaseUrl], { execArgv, cwd: __dirname });
    this.workers.push(worker);
    const [message] = await Promise.race([once(worker, 'message'), once(worker, 'exit')]);
    if (message !== 'ready') throw new Error('A worker exited before it was ready.');
  }

  /** Gives the process id that it had. */
  async killOldest(): Promise<number | undefined> {
    const worker = this.workers.shift();
    if (worker) await kill(worker);
    return worker?.pid;
  }

  async killAll(): Promise<void> {
    await Promise.all(this.workers.splice(0).map(kill));
  }
}
