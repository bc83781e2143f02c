import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Step } from 'opera-steps';
import { Client } from 'pg';
import { eachServer } from '../../../tooling/test-setup/each-server';
import { afterThisTest, backends, databaseUrl, eventually, openQueue } from '../../test/queues';

/** Stands for the class of that name in the worker process. */
class Order {
  @Step any() {}
}

const STEPS = ['check', 'reserve', 'charge', 'insert', 'audit', 'output'];
const SUCCESS = [...STEPS, 'announce', 'mail'];
const REFUSAL = [...STEPS, 'refund', 'release'];
const IN_TRANSACTION = ['insert', 'audit'];

const pointsOf = (actions: string[]) => actions.flatMap((action) => [`before ${action}`, `after ${action}`]);

/** Every point of a run that succeeds; and, for one that fails, every rollback, with and without an earlier death. */
const cases = [
  ...pointsOf(SUCCESS).map((first) => ({ refuse: false, stops: { first } })),
  ...pointsOf(['output', 'refund', 'release']).map((first) => ({ refuse: true, stops: { first } })),
  ...pointsOf(['refund', 'release']).map((second) => ({ refuse: true, stops: { first: 'before insert', second } })),
].map((params, order) => ({ ...params, order }));

eachServer(it, backends)(
  'goes on after SIGKILL at every step boundary, rollback and hook, on %s',
  async (backend) => {
    const { runner, options } = await openQueue(backend);
    const database = new Client(await databaseUrl());
    await database.connect();
    afterThisTest(() => database.end());
    await database.query(
      'CREATE TABLE IF NOT EXISTS effects (id serial, queue text, job int, action text, note text, key text)',
    );

    async function spawn(name: string) {
      const settings = { name, databaseUrl: await databaseUrl(), queue: options.queue, connection: options.connection };
      const child = fork(join(__dirname, '../../test/doomed-worker.mjs'), [JSON.stringify(settings)], {
        execArgv: ['--no-warnings'],
      });
      const exited = once(child, 'exit');
      const kill = () => (child.kill('SIGKILL'), exited);
      afterThisTest(kill);
      let stopped = 0;
      child.on('message', () => stopped++);
      return { kill, stopped: () => stopped };
    }

    const handles = await Promise.all(cases.map((params) => runner.start(Order, params)));
    const first = await spawn('first');
    await eventually(() => first.stopped() === cases.length);
    await first.kill();
    const second = await spawn('second');
    const [killedOnce, killedTwice] = [false, true].map((dies) =>
      cases.filter(({ stops }) => 'second' in stops === dies),
    );
    await Promise.all(killedOnce.map(({ order }) => handles[order].result()));
    await eventually(() => second.stopped() === killedTwice.length);
    await second.kill();
    await spawn('last');
    const results = await Promise.all(handles.map((handle) => handle.result()));
    const { rows } = await database.query('SELECT * FROM effects WHERE queue = $1 ORDER BY id', [options.queue]);

    for (const { order, refuse, stops } of cases) {
      const effects = rows.filter(({ job }) => job === order);
      const planned = refuse ? REFUSAL : SUCCESS;
      // Only what was done and not yet saved is done twice, and the database has dropped an open transaction's part.
      const isRepeated = (action) =>
        Object.values(stops).includes(`after ${action}`) && !IN_TRANSACTION.includes(action);
      const { status, output, errors, executions } = results[order];

      expect({
        stops,
        actions: effects.map(({ action }) => action),
        keys: new Set(effects.map(({ key }) => key)).size,
        notes: [...new Set(effects.map(({ note }) => note).filter(Boolean))],
        result: { status, output, errors, executions },
      }).toEqual({
        stops,
        actions: planned.flatMap((action) => (isRepeated(action) ? [action, action] : action)),
        keys: planned.length,
        notes: refuse ? ['bigint 250', 'ticket'] : [],
        result: {
          status: refuse ? 'failed' : 'ok',
          output: refuse ? undefined : { due: new Date(5), shelves: new Set(['a']), ticket: Buffer.from('ticket') },
          errors: refuse ? { base: ['refused'] } : {},
          executions: ['check', 'reserve', { pay: ['charge'] }, 'insert', 'audit', 'output'],
        },
      });
    }
  },
  120_000,
);
