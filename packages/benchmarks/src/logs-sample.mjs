// Writes a log of real records, and nothing else: other lines would cost the command less than they cost a parser.
import { appendFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const steps = createRequire(import.meta.url)('../../../dist/core/src/index.js');
const DISTINCT_RUNS = 2000;

class PlaceOrder {
  check() {}
  price({ params, addInformation }) {
    addInformation({ order: params.order });
  }
  save() {}
  reserve() {}
  release() {}
  charge({ params: { order }, fail }) {
    if (order % 100 === 1) throw new Error(`gateway timed out for order ${order}`);
    if (order % 25 === 0) fail('card', 'was declined', { code: 'card_declined' });
  }
  confirm() {}
}

const decorators = {
  check: steps.Validate(),
  price: steps.Step(),
  save: steps.Transaction(),
  reserve: steps.Transaction(),
  release: steps.Rollback('reserve', { undoes: 'external' }),
  charge: steps.Step(),
  confirm: steps.AfterCommit(),
};
for (const [name, decorate] of Object.entries(decorators)) {
  decorate(PlaceOrder.prototype, name, Object.getOwnPropertyDescriptor(PlaceOrder.prototype, name));
}

const LAYOUTS = {
  pino: ({ message, operaSteps }) =>
    JSON.stringify({ level: 30, time: Date.now(), pid: 1, hostname: 'api', operaSteps, msg: message }),
  nest: ({ message, operaSteps }) =>
    `\u001b[32m[Nest] 1  - \u001b[39m01/01/2026, 3:00:00 AM \u001b[32m    LOG\u001b[39m \u001b[32m${message} ${JSON.stringify({ operaSteps })}\u001b[39m`,
  'nest-json': ({ message, operaSteps }) =>
    JSON.stringify({ level: 'log', pid: 1, message: `${message} ${JSON.stringify({ operaSteps })}` }),
};

/** One run in twenty fails. */
export async function writeLog(file, bytes, layout) {
  const entries = [];
  const transaction = { transaction: (work) => work({}) };
  const runner = new steps.OperationRunner({ logger: (entry) => entries.push(entry), transaction });
  for (let order = 0; order < DISTINCT_RUNS; order++) await runner.run(PlaceOrder, { order });

  const block = entries.map((entry) => `${LAYOUTS[layout](entry)}\n`).join('');
  const blocks = Math.ceil(bytes / block.length);
  // Each copy gets ids and a minute of its own, since the command counts a repeated record once.
  for (let copy = 0; copy < blocks; copy++) {
    const minute = new Date(Date.UTC(2026, 0, 1, 0, copy)).toISOString().slice(0, 16);
    const withIds = block.replace(/(runId\W+)\w{8}/g, `$1${String(copy).padStart(8, '0')}`);
    appendFileSync(file, withIds.replace(/\d{4}-\d\d-\d\dT\d\d:\d\d/g, minute));
  }
  return { runs: blocks * entries.length, failed: blocks * entries.filter(({ level }) => level !== 'info').length };
}
