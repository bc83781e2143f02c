import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { median } from './figures.mjs';

function answerOf(child) {
  return new Promise((resolve, reject) => {
    const died = () => reject(new Error('A benchmark process exited.'));
    child.once('exit', died).once('message', (answer) => resolve((child.off('exit', died), answer)));
  });
}

/**
 * Runs `script` once for each side, with the side's arguments, and has the sides take turns. A process each, because
 * AsyncLocalStorage slows every promise in a process, the peer's too. Resolves to each round's answers, by side.
 */
export async function takeTurns(script, sides, { rounds, warmUp, count, rowsEach }) {
  const children = Object.entries(sides).map(([side, args]) => [side, fork(script, args)]);
  try {
    await Promise.all(children.map(([, child]) => answerOf(child)));
    const samples = [];
    for (let round = -warmUp; round < rounds; round++) {
      const sample = {};
      for (const [side, child] of round % 2 ? children : children.toReversed()) {
        child.send(count);
        sample[side] = await answerOf(child);
        assert.equal(sample[side].rows, rowsEach * count);
      }
      if (round >= 0) samples.push(sample);
    }
    return samples;
  } finally {
    const running = children.map(([, child]) => child).filter((child) => child.connected);
    await Promise.all(running.map((child) => (child.disconnect(), once(child, 'exit'))));
  }
}

/** A side's end of `takeTurns`. `takeRows` empties its table, and resolves to how many rows there were. */
export function serveTurns(work, takeRows, close) {
  process.on('message', async (count) => {
    const times = [];
    const before = process.cpuUsage();
    while (times.length < count) {
      const start = performance.now();
      await work();
      times.push((performance.now() - start) * 1000);
    }
    const { user, system } = process.cpuUsage(before);
    process.send({ wall: median(times), cpu: (user + system) / count, rows: await takeRows() });
  });
  process.on('disconnect', close);
  process.send('ready');
}
