import { fork } from 'node:child_process';
import { once } from 'node:events';
import { median, showRatio } from './figures.mjs';

const WARM_UP = 3;
const ROUNDS = 25;
const WORKS = ['async', 'sync', 'failing'];
const CONTENDERS = {
  'hand-written': ['hand-written', {}],
  'opera-steps': ['opera-steps', {}],
  'opera-steps, trace: false': ['opera-steps', { trace: false }],
  'a bare loop, with a clock': ['bare-loop', { trace: true }],
  'a bare loop': ['bare-loop', { trace: false }],
  Effect: ['effect', { spans: false }],
  'Effect, a span a step': ['effect', { spans: true }],
  neverthrow: ['neverthrow', {}],
  '@nestjs/cqrs': ['cqrs', {}],
};

async function answerOf(child) {
  const done = new AbortController();
  const died = once(child, 'exit', done).then(() => Promise.reject(new Error('A contender failed.')));
  return Promise.race([once(child, 'message', done), died]).then(([answer]) => (done.abort(), answer));
}

async function benchmarkSteps() {
  const children = new Map();
  for (const [name, [file, options]] of Object.entries(CONTENDERS)) {
    children.set(name, fork(`${import.meta.dirname}/steps-process.mjs`, [file, JSON.stringify(options)]));
    await answerOf(children.get(name));
  }

  const rounds = [];
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    const times = {};
    for (const work of WORKS) {
      for (const [name, child] of children) {
        child.send(work);
        (times[name] ??= {})[work] = await answerOf(child);
      }
    }
    if (round >= 0) rounds.push(times);
  }
  for (const child of children.values()) child.kill();

  const nanoseconds = (name, work) => median(rounds.map((times) => times[name][work]));
  const rowOf = (name) =>
    WORKS.filter((work) => nanoseconds(name, work)).map((work) => [work, Math.round(nanoseconds(name, work))]);
  console.log('Five steps, nanoseconds a run');
  console.table(Object.fromEntries([...children.keys()].map((name) => [name, Object.fromEntries(rowOf(name))])));

  for (const [work, ours, peer] of [
    ['async', 'opera-steps', 'hand-written'],
    ['async', 'opera-steps', 'Effect'],
    ['async', 'opera-steps, trace: false', 'hand-written'],
    ['sync', 'opera-steps', 'Effect'],
    ['failing', 'opera-steps', 'Effect'],
  ]) {
    showRatio(`${work}: ${ours} / ${peer}`, median(rounds.map((times) => times[ours][work] / times[peer][work])));
  }
}

await benchmarkSteps();
