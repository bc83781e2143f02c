// Times require('opera-steps') beside require('pino'), each in a new process, in turns.
import { execFileSync } from 'node:child_process';
import { median } from './figures.mjs';

const ROUNDS = 31;

function millisecondsToLoad(name) {
  const script = `${import.meta.dirname}/load-process.cjs`;
  return Number(execFileSync(process.execPath, [script, name], { encoding: 'utf8' }));
}

const rounds = Array.from({ length: ROUNDS }, () => ({
  ours: millisecondsToLoad('opera-steps'),
  pino: millisecondsToLoad('pino'),
}));
const figure = (of) => Number(median(rounds.map(of)).toFixed(2));

console.log(`Milliseconds to load. Median of ${ROUNDS} rounds.`);
console.table({
  pino: { ms: figure(({ pino }) => pino), ratio: 1 },
  'opera-steps': { ms: figure(({ ours }) => ours), ratio: figure(({ ours, pino }) => ours / pino) },
});
