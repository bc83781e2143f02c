// Five checkpointed steps on a queue, beside a plain BullMQ job and a queued DBOS workflow. It needs `redis-server`.
// node packages/benchmarks/src/workers.mjs [rounds = 5] [jobs a round on Redis = 3000; a fifth of that on PostgreSQL]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createPostgresBackend } from 'bullmq';
import { startRedis } from '../../bullmq/chaos/redis.mjs';
import { startPostgres } from '../../tooling/test-setup/postgres.mjs';
import { median, showRatio } from './figures.mjs';
import { measureGrowth } from './workers-growth.mjs';

const [rounds = 5, jobs = 3000] = process.argv.slice(2, 4).map(Number);
const NAMES = { plain: 'a plain BullMQ job', dbos: 'queued DBOS' };

async function compare(store, url, other, count) {
  const children = ['ours', other].map((side) => fork(join(import.meta.dirname, 'workers-process.mjs'), [side, url]));
  const answerOf = async (child) => (await Promise.race([once(child, 'message'), exits.get(child)]))[0];
  const exits = new Map(
    children.map((child) => [child, once(child, 'exit').then(() => ['A benchmark process exited.'])]),
  );
  try {
    await Promise.all(children.map(answerOf));
    for (const concurrency of [50, 10, 1]) {
      const samples = [];
      for (let round = 0; round <= rounds; round++) {
        const sample = [];
        for (const index of round % 2 ? [0, 1] : [1, 0]) {
          children[index].send({ count: concurrency > 1 ? count : Math.ceil(count / 4), concurrency });
          sample[index] = await answerOf(children[index]);
          if (typeof sample[index] === 'string') throw new Error(sample[index]);
        }
        if (round > 0) samples.push(sample);
      }
      const figures = (index) => {
        const [rate, cpu] = ['rate', 'cpu'].map((name) =>
          Math.round(median(samples.map((sample) => sample[index][name]))),
        );
        return `${rate} jobs/s at ${cpu} µs of CPU in Node`;
      };
      const ratio = median(samples.map(([ours, theirs]) => ours.rate / theirs.rate));
      showRatio(`${store}, concurrency ${concurrency}, our rate over that of ${NAMES[other]}`, ratio);
      console.log(`  ${figures(0)}, against ${figures(1)}`);
    }
  } finally {
    for (const child of children) if (child.connected) child.disconnect();
    await Promise.all(exits.values());
  }
}

const [postgres, redis] = await Promise.all([startPostgres(), startRedis({ persists: false })]);
try {
  console.log(`One worker process empties a full queue, on loopback with fsync off. Median of ${rounds} rounds.`);
  await compare('Redis', redis.url, 'plain', jobs);
  await compare('PostgreSQL', postgres.url, 'dbos', Math.ceil(jobs / 5));
  await measureGrowth('Redis', { connection: { url: redis.url } });
  const connection = { connectionString: postgres.url, migrate: true };
  await measureGrowth('PostgreSQL', { connection, backend: createPostgresBackend });
} finally {
  await Promise.all([postgres.stop(), redis.stop()]);
}
