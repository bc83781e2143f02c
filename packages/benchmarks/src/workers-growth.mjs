// What ten times the steps, rollbacks or starts cost a worker, in bytes sent to the queue and in time.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { Socket } from 'node:net';
import { OperationRunner, Rollback } from 'opera-steps';
import { BullMQDispatcher, startWorker } from 'opera-steps/bullmq';
import { median, showRatio } from './figures.mjs';
import { operationOf } from './operation.mjs';

const namesOf = (count) => Array.from({ length: count }, (_, index) => `step${index}`);
const value = () => ({ id: randomUUID(), note: 'x'.repeat(100) });
const Later = operationOf(['any'], () => {});
Object.defineProperty(Later, 'name', { value: 'Later' });

const SHAPES = {
  steps: [100, 'ok', (count) => operationOf(namesOf(count), value)],
  'steps that are rolled back': [
    100,
    'failed',
    (count) => {
      const names = namesOf(count);
      const Class = operationOf([...names, 'last'], ({ steps }) => (names.at(-1) in steps ? false : value()));
      for (const name of names) {
        Class.prototype[`undo_${name}`] = () => {};
        Rollback(name)(
          Class.prototype,
          `undo_${name}`,
          Object.getOwnPropertyDescriptor(Class.prototype, `undo_${name}`),
        );
      }
      return Class;
    },
  ],
  'starts from one step': [
    1000,
    'ok',
    (count) =>
      operationOf(['fan'], ({ start }) =>
        namesOf(count).forEach((name) => start(Later, { name }, { delay: 3_600_000 })),
      ),
  ],
};

const sockets = new Set();
const { connect } = Socket.prototype;
Socket.prototype.connect = function (...given) {
  sockets.add(this);
  return connect.apply(this, given);
};
const bytesSent = () => [...sockets].reduce((sum, socket) => sum + (socket.bytesWritten ?? 0), 0);

async function measure(where, Class, status) {
  const options = { ...where, queue: `benchmark-${randomUUID()}` };
  const dispatcher = new BullMQDispatcher(options);
  const runner = new OperationRunner({ dispatcher });
  const worker = await startWorker({ ...options, runner, operations: [Class] });
  const samples = [];
  for (let round = 0; round < 4; round++) {
    const [bytes, at] = [bytesSent(), performance.now()];
    assert.equal((await (await runner.start(Class)).result()).status, status);
    if (round > 0) samples.push({ bytes: bytesSent() - bytes, time: performance.now() - at });
  }
  await Promise.all([worker.close(), dispatcher.close()]);
  return { bytes: median(samples.map(({ bytes }) => bytes)), time: median(samples.map(({ time }) => time)) };
}

export async function measureGrowth(name, where) {
  for (const [shape, [count, status, make]] of Object.entries(SHAPES)) {
    const many = await measure(where, make(10 * count), status);
    const few = await measure(where, make(count), status);
    const what = `${name}, ${10 * count} ${shape} over ${count}`;
    showRatio(`${what}, bytes (${Math.round(many.bytes / 1000)} kB)`, many.bytes / few.bytes);
    showRatio(`${what}, time (${Math.round(many.time)} ms)`, many.time / few.time);
  }
}
