import { performance } from 'node:perf_hooks';
import { type LogEntry, type OperationContext, OperationRunner, Rollback, Step, Validate } from 'opera-steps';
import pino from 'pino';
import { sink } from './cli';

export const DEPLOY = '2026-03-01T09:00:00.000Z';
const START = Date.parse('2026-03-01T06:00:00.000Z');
const SIX_HOURS = 6 * 3_600_000;

interface Order {
  id: number;
  tenant: string;
  /** What the world does to it. */
  fate: 'empty' | 'declined' | 'slow tax' | 401 | 503 | undefined;
  wait(milliseconds: number): void;
}

class PlaceOrder {
  @Validate()
  check({ params, addError }: OperationContext<Order>) {
    if (params.fate === 'empty') addError(`items.${params.id % 3}.qty`, 'must be positive');
  }

  @Step()
  reserve({ params }: OperationContext<Order>) {
    params.wait(14);
  }

  @Rollback('reserve')
  release({ params }: OperationContext<Order>) {
    params.wait(9);
  }

  @Step({ retry: { attempts: 3 } })
  tax({ params, attempt }: OperationContext<Order>) {
    params.wait(12);
    if (params.fate === 'slow tax' && attempt === 1) throw new Error('tax service timed out');
  }

  @Step()
  charge({ params: { id, fate, wait }, fail }: OperationContext<Order>) {
    wait(fate === 503 ? 240 : 50);
    if (fate === 'declined') fail('card', 'was declined', { code: 'card_declined' });
    if (typeof fate === 'number') throw new Error(`Payment ${7000 + id} failed with status code ${fate}`);
  }
}

/** Six hours of pino's log, on a made-up clock. After the deploy of v42, the gateway answers 503 ever more often. */
export async function incident(runs: number) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  let clock = START;
  const [realDate, realPerformance] = [Date.now, performance.now];
  const output = sink();
  const base = pino({ base: null }, output);
  const orders: (Order & { start: string })[] = [];

  const runnerOf = (release: string) =>
    new OperationRunner({
      logger: ({ level, message, operaSteps }: LogEntry) => base.child({ release })[level]({ operaSteps }, message),
      log: { tags: ({ params }) => ({ tenant: params.tenant }) },
    });
  const [before, after] = [runnerOf('v41'), runnerOf('v42')];

  Date.now = () => clock;
  performance.now = () => clock - START;
  try {
    for (let id = 0; id < runs; id++) {
      clock = START + (id * SIX_HOURS) / runs;
      const sinceDeploy = (clock - Date.parse(DEPLOY)) / SIX_HOURS;
      const outage = sinceDeploy < 0 ? 0 : 0.15 + sinceDeploy * 0.4;
      const shares = { empty: 0.03, declined: 0.05, 'slow tax': 0.04, 401: 0.005, 503: outage };
      let draw = random();
      const fate = Object.entries(shares).find(([, share]) => (draw -= share) < 0)?.[0];
      const order = {
        id,
        tenant: id % 4 === 0 ? 'acme' : 'globex',
        fate: (Number(fate) || fate) as Order['fate'],
        wait: (milliseconds: number) => void (clock += Math.round(milliseconds * (0.8 + random() * 0.4))),
      };
      orders.push({ ...order, start: new Date(clock).toISOString() });
      await (sinceDeploy < 0 ? before : after).run(PlaceOrder, order);
    }
  } finally {
    Date.now = realDate;
    performance.now = realPerformance;
  }
  return { log: output.text, orders };
}
