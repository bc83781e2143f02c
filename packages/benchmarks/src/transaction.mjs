// Times a transaction of three writes on PostgreSQL through pgAdapter, beside the same statements on the bare driver.
// node packages/benchmarks/src/transaction.mjs [rounds = 21] [transactions a round = 300]
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { startPostgres } from '../../tooling/test-setup/postgres.mjs';
import { median, verdict } from './figures.mjs';

const [rounds = 21, count = 300] = process.argv.slice(2, 4).map(Number);
const WARM_UP_ROUNDS = 10;
const SIDES = ['bare', 'ours'];

const server = await startPostgres();
// A process each, because AsyncLocalStorage slows every promise in a process, the bare driver's too.
const workers = SIDES.map((side) => fork(join(import.meta.dirname, 'transaction-process.mjs'), [side, server.url]));
try {
  const answerOf = (worker) =>
    new Promise((resolve, reject) => {
      const died = () => reject(new Error('A benchmark process exited.'));
      worker.once('exit', died).once('message', (answer) => resolve((worker.off('exit', died), answer)));
    });
  await Promise.all(workers.map(answerOf));

  const samples = [];
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    const sample = {};
    for (const index of round % 2 ? [0, 1] : [1, 0]) {
      workers[index].send(count);
      sample[SIDES[index]] = await answerOf(workers[index]);
      assert.equal(sample[SIDES[index]].rows, 3 * count);
    }
    if (round >= WARM_UP_ROUNDS) samples.push(sample);
  }

  const row = (side) => ({
    'µs a transaction': Math.round(median(samples.map((sample) => sample[side].wall))),
    'µs of CPU in Node': Math.round(median(samples.map((sample) => sample[side].cpu))),
  });
  console.log(`Three inserts a transaction, on loopback with fsync off. Median of ${rounds} rounds of ${count}.`);
  console.table({ 'bare pg': row('bare'), 'opera-steps': row('ours') });
  verdict('pgAdapter over the bare driver', median(samples.map(({ bare, ours }) => ours.wall / bare.wall)), 1.25);
} finally {
  const running = workers.filter((worker) => worker.connected);
  await Promise.all(running.map((worker) => (worker.disconnect(), once(worker, 'exit'))));
  await server.stop();
}
