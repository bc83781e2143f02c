// What a run pays for its log record, beyond what the logger takes to write it.
import { OperationRunner } from 'opera-steps';
import pino from 'pino';
import { median, showRatio } from './figures.mjs';
import { operationOf } from './operation.mjs';

const RUNS = 10_000;
const ROUNDS = 15;

const FiveSteps = operationOf(['check', 'price', 'reserve', 'save', 'confirm'], () => 1);
// Nothing reaches a disk, whose time would hide the difference. Measuring a line makes it one string, as a write does.
const logger = pino({}, { write: (line) => Buffer.byteLength(line) });
const unlogged = new OperationRunner();
const logged = new OperationRunner({ logger });

const entries = [];
const recording = new OperationRunner({ logger: (entry) => entries.push(entry) });
for (let run = 0; run < 2 * RUNS; run++) await recording.run(FiveSteps);
const { operaSteps, message } = entries.at(-1);
entries.length = 0;

const contenders = {
  unlogged: () => unlogged.run(FiveSteps),
  'unlogged, and pino writes the same record': () => {
    logger.info({ operaSteps }, message);
    return unlogged.run(FiveSteps);
  },
  logged: () => logged.run(FiveSteps),
};

async function microsecondsOf(run) {
  const start = process.cpuUsage();
  for (let count = 0; count < RUNS; count++) await run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / RUNS;
}

const rounds = [];
// The first rounds warm up.
for (let round = -3; round < ROUNDS; round++) {
  const times = [];
  for (const run of Object.values(contenders)) times.push(await microsecondsOf(run));
  if (round >= 0) rounds.push(times);
}

const rowOf = (index) => ({ 'CPU µs a run': Number(median(rounds.map((times) => times[index])).toFixed(2)) });
console.table(Object.fromEntries(Object.keys(contenders).map((name, index) => [name, rowOf(index)])));
const ratio = median(rounds.map(([, beside, own]) => own / beside));
showRatio('a logged run, beside an unlogged one and pino', ratio);
