// Ten times the work should cost about ten times the time and memory, and a long life should cost no memory at all.
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { OperationRunner } from 'opera-steps';
import { median, showRatio } from './figures.mjs';
import { operationOf, withSteps } from './operation.mjs';

const ROUNDS = 5;
const runner = new OperationRunner();
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

const Five = operationOf(['a', 'b', 'c', 'd', 'output'], async ({ params }) => params.n);
const Batch = withSteps(
  class Batch {
    output({ params, run }) {
      return times(params.size, (n) => run(Five, { n }));
    }
  },
);

/** Each takes a size, and gives a function that does that much work and resolves to its Results. */
const KINDS = {
  steps: [
    100,
    (size) => {
      const Long = operationOf(
        times(size, (index) => `step${index}`),
        async () => 1,
      );
      return async () => [await runner.run(Long)];
    },
  ],
  'inner operations': [10_000, (size) => async () => [await runner.run(Batch, { size })]],
  'concurrent runs': [10_000, (size) => () => Promise.all(times(size, (n) => runner.run(Five, { n })))],
};

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function millisecondsOf(work, repeats) {
  heap();
  const start = performance.now();
  for (let count = 0; count < repeats; count++) await work();
  return (performance.now() - start) / repeats;
}

/** What the Results hold. A function of its own, so that no earlier Result lingers in a register. */
async function bytesOf(work, repeats) {
  await setImmediate();
  const before = heap();
  const kept = [];
  for (let count = 0; count < repeats; count++) kept.push(await work());
  const bytes = (heap() - before) / repeats;
  assert.ok(kept.flat().every((result) => result.success));
  return bytes;
}

async function measure(work, repeats) {
  return { milliseconds: await millisecondsOf(work, repeats), bytes: await bytesOf(work, repeats) };
}

for (const [kind, [size, workOf]] of Object.entries(KINDS)) {
  const [small, large] = [workOf(size), workOf(size * 10)];
  const repeats = 10_000 / size;
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await measure(small, repeats * 10), await measure(large, repeats)]);
  const figure = (index, key) => median(rounds.map((round) => round[index][key]));
  for (const key of ['milliseconds', 'bytes']) {
    const [from, to] = [0, 1].map((index) => figure(index, key));
    assert.ok(to > from, `ten times the ${kind} cannot take fewer ${key}`);
    showRatio(
      `${size} to ${size * 10} ${kind}, ${Number(from.toPrecision(3))} to ${Number(to.toPrecision(3))} ${key}`,
      to / from,
    );
  }
}

const heaps = [];
for (let n = 1; n <= 1_000_000; n++) {
  assert.equal((await runner.run(Five, { n })).output, n);
  if (n % 100_000 === 0) heaps.push(heap());
}
console.log(`Heap after each 100,000 runs, in kB: ${heaps.map((bytes) => Math.round(bytes / 1000)).join(' ')}`);
showRatio('a million runs, last heap / first', heaps.at(-1) / heaps[0]);
