// Puts orders through deaths, pauses and cut connections, with the queue on Redis and on PostgreSQL, and judges them
// by their rows. It needs the built package and `redis-server`. Words on the command line choose among the trials:
//   node packages/bullmq/chaos/main.mjs Redis SIGSTOP
import { startPostgres } from '../../tooling/test-setup/postgres.mjs';
import { startRedis } from './redis.mjs';
import { SCENARIOS, WITHOUT_LOG } from './scenarios.mjs';
import { Trial } from './trial.mjs';

const words = process.argv.slice(2);
const trials = [
  ...['Redis', 'PostgreSQL'].flatMap((queue) => Object.keys(SCENARIOS).map((scenario) => ({ queue, scenario }))),
  ...Object.entries(WITHOUT_LOG).map(([scenario, expected]) => ({ queue: 'Redis', scenario, expected })),
]
  .map((trial) => ({
    ...trial,
    title: `${trial.queue}, ${trial.expected ? 'no log' : 'commit log'}: ${trial.scenario}`,
  }))
  .filter(({ title }) => words.every((word) => title.includes(word)));

async function passes({ queue, scenario, expected, title }, databaseUrl, redis) {
  const started = Date.now();
  const trial = new Trial({ databaseUrl, redis: queue === 'Redis' ? redis : undefined, commitLog: !expected });
  const { orders, faults } = await SCENARIOS[scenario](trial).finally(() => trial.close());

  const kinds = [...new Set(faults.map(({ fault }) => fault))];
  const isRight = expected ? expected.every((kind) => kinds.includes(kind)) : faults.length === 0;
  const found = kinds.map((kind) => `${faults.filter(({ fault }) => fault === kind).length} ${kind}`).join(', ');
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(
    `${isRight ? 'ok    ' : 'FAILED'} ${title} (${seconds} s). Of ${orders} orders: ${found || 'none wrong'}.`,
  );
  if (!isRight)
    console.log(
      expected ? `Expected: ${expected.join(', ')}.` : faults.map((fault) => JSON.stringify(fault)).join('\n'),
    );
  return isRight;
}

const postgres = await startPostgres();
const redis = await startRedis();
process.once('SIGTERM', () => process.exit(1));
let passed = 0;
try {
  for (const trial of trials) if (await passes(trial, postgres.url, redis)) passed++;
} finally {
  await Promise.all([redis.stop(), postgres.stop()]);
}
console.log(`${passed} passed, ${trials.length - passed} failed`);
process.exit(passed > 0 && passed === trials.length ? 0 : 1);
