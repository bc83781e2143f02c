// After a build: node packages/benchmarks/src/nest.mjs
// Each server has a process of its own, on Express and loopback. They take turns, so noise falls on both alike.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { load } from './nest-client.mjs';
import { median } from './figures.mjs';

const ROUNDS = 11;
const WARM_UP_ROUNDS = 6;
const address = { street: '1 High Street', city: 'London' };
const ROUND = {
  body: JSON.stringify({
    name: 'Ada',
    email: 'ada@example.com',
    quantity: 2,
    gift: true,
    shipping: 'express',
    address,
  }),
  expected: JSON.stringify({ email: 'ada@example.com', payment: 'payment-2400', reserved: 2 }),
  requests: 800,
  connections: 16,
};

async function start(kind, logging) {
  const options = { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] };
  const child = fork(`${import.meta.dirname}/nest-server.mjs`, [kind, logging], options);
  const exited = once(child, 'exit').then(() => []);
  async function reply() {
    const [message] = await Promise.race([once(child, 'message'), exited]);
    if (!message) throw new Error(`The ${kind} server has exited.`);
    return message;
  }
  async function cpuMicroseconds() {
    child.send('cpu');
    const { user, system } = await reply();
    return user + system;
  }
  return { url: `${await reply()}/orders`, cpuMicroseconds, stop: () => child.kill() };
}

async function round({ url, cpuMicroseconds }) {
  const cpuBefore = await cpuMicroseconds();
  const started = performance.now();
  await load(url, ROUND);
  const perSecond = (ROUND.requests * 1000) / (performance.now() - started);
  return { perSecond, cpu: ((await cpuMicroseconds()) - cpuBefore) / ROUND.requests };
}

async function compare(logging) {
  const servers = { plain: await start('plain', logging), operation: await start('operation', logging) };
  const rounds = [];
  try {
    for (let count = 0; count < WARM_UP_ROUNDS + ROUNDS; count++) {
      const figures = {};
      for (const kind of count % 2 ? ['plain', 'operation'] : ['operation', 'plain']) {
        figures[kind] = await round(servers[kind]);
      }
      if (count >= WARM_UP_ROUNDS) rounds.push(figures);
    }
  } finally {
    for (const server of Object.values(servers)) server.stop();
  }

  const ratio = (figure, over, under) =>
    Number(median(rounds.map((at) => at[over][figure] / at[under][figure])).toFixed(2));
  const columnsOf = (kind) => ({
    'requests a second': Math.round(median(rounds.map((at) => at[kind].perSecond))),
    ratio: ratio('perSecond', kind, 'plain'),
    'server CPU µs a request': Math.round(median(rounds.map((at) => at[kind].cpu))),
    'ratio by CPU': ratio('cpu', 'plain', kind),
  });
  return { 'a service behind ValidationPipe': columnsOf('plain'), 'an operation': columnsOf('operation') };
}

console.log('Nest: validation and five steps, with no logging');
console.table(await compare('off'));
console.log("Nest: the same, and both log an id and each step's timing through Nest's logger");
console.table(await compare('trace'));
console.log('Nest: the same, but the service logs only a short line');
console.table(await compare('line'));
