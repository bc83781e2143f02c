import fc from 'fast-check';
import { cli, FIXTURE, lineOf, linesOf, statsOf as stats } from '../../test/cli';
import { Durations } from './durations';

const failure = (message: string) => ({ operation: 'Pay', step: 'charge', key: 'base', message });

it('gives counts, failure rates and percentiles for an operation and its steps', async () => {
  const lines = Array.from({ length: 100 }, (_, index) => {
    const [duration, status] = [(index + 1) * 0.5, index < 4 ? ('failed' as const) : ('ok' as const)];
    const charge = { kind: 'step', name: 'charge', outcome: status, start: 0, duration: duration / 2 } as const;
    const children = [charge, { ...charge, name: 'gift', outcome: index < 10 ? 'ok' : 'skipped' } as const];
    return lineOf({ status, duration, trace: { ...charge, kind: 'operation', name: 'Pay', duration, children } });
  });
  const { runs, failed, operations } = await stats(lines.join(''));

  expect([runs, failed]).toEqual([100, 4]);
  expect(operations).toMatchObject([{ name: 'Pay', count: 100, failureRate: 0.04, p50: 25, p95: 47.5, p99: 49.5 }]);
  expect(operations[0].steps).toMatchObject([
    { name: 'charge', count: 100, failed: 4, p50: 12.5 },
    { name: 'gift', count: 10, failed: 0 },
  ]);
});

it('keeps percentiles within 1% of the exact ones', () => {
  const durations = fc.array(fc.double({ min: 0.001, max: 1e6, noNaN: true }), { minLength: 1, maxLength: 300 });
  const property = fc.property(durations, (values) => {
    const histogram = new Durations();
    for (const value of values) histogram.add(value, 1);
    const exact = values.toSorted((a, b) => a - b)[Math.ceil((values.length * 95) / 100) - 1] as number;
    expect(histogram.percentiles().p95 / exact).toBeGreaterThanOrEqual(1);
    expect(histogram.percentiles().p95 / exact).toBeLessThanOrEqual(1.01);
  });
  fc.assert(property, { seed: 7 });
});

it('counts errors that differ only in ids as one', async () => {
  const messages = ['no stock', 'order 12 (ch_3f9a8b7c6d) declined', 'order 345 (ch_aa1bb2cc3d) declined'];
  const { operations } = await stats(messages.map((text) => lineOf({ errors: [failure(text)] })).join(''));
  expect(operations[0].errors).toMatchObject([
    { step: 'charge', message: 'order <n> (ch_<id>) declined', count: 2 },
    { step: 'charge', message: 'no stock', count: 1 },
  ]);
});

it('scales sampled successes, so that sampling does not inflate the failure rate', async () => {
  const { operations, notes } = await stats(linesOf(9, { sample: 0.1 }) + linesOf(10, { status: 'failed' }));
  expect(operations).toMatchObject([{ count: 100, failureRate: 0.1 }]);
  expect(notes).toEqual([expect.stringContaining('estimates')]);
});

it('warns when only slow successes were logged', async () => {
  expect((await stats(lineOf({ slowerThan: 0.5 }))).notes).toEqual([expect.stringContaining('too high')]);
});

it('takes a late failure for an error, and not for a run', async () => {
  const { runs, operations } = await stats(lineOf() + lineOf({ status: 'late', warnings: [failure('no refund')] }));
  expect([runs, operations]).toMatchObject([1, [{ count: 1, errors: [{ message: 'no refund' }] }]]);
});

it('lists an inner operation under its own name, with its rollbacks', async () => {
  const { stdout } = await cli(['stats', FIXTURE]);
  expect(stdout).toMatch(/^ReserveStock +4 +0% .*\n {2}hold +4 .*\n {2}release \(rollback\) +2 /m);
  expect(stdout).toMatch(/1 × charge: card: was declined/);
});

it('fits a table with a long name in 80 columns, under its headings', async () => {
  const { stdout } = await cli(['stats'], { input: lineOf({ operation: 'ReconcileSubscriptionInvoices' }) });
  const [heading = '', row = ''] = stdout.split('\n').slice(2);
  expect(row).toMatch(/^ReconcileSubscriptionInvoices +1 +0%( {2}1\.00 ms){3}$/);
  expect(heading).toHaveLength(row.length);
  expect(row.length).toBeLessThanOrEqual(80);
});

it('says in its figures that part of the log could not be read', async () => {
  const { notes } = await stats(`${lineOf()}${lineOf().slice(0, 60)}\n${lineOf()}`);
  expect(notes).toEqual([expect.stringContaining('skipped 1 damaged record')]);
});

it('gives the same timeline in whatever order the runs come, and loses none', async () => {
  const times = fc.array(fc.nat(400 * 86_400_000), { minLength: 1, maxLength: 30 });
  const property = fc.asyncProperty(times, async (all) => {
    const lines = all.map((time) => lineOf({ start: new Date(time).toISOString(), duration: time % 100 }));
    const { timeline } = await stats(lines.join(''));
    expect((await stats(lines.toReversed().join(''))).timeline).toEqual(timeline);
    expect(timeline.stretches.length).toBeLessThanOrEqual(73);
    for (const { start, count } of timeline.stretches) {
      const from = Date.parse(start);
      expect(count).toBe(all.filter((time) => time >= from && time < from + timeline.width).length);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 15 });
});

it('finds the failing tenant among very many, though it appears last', async () => {
  const quiet = Array.from({ length: 500 }, (_, index) => lineOf({ tags: { tenant: `t${index}` } }));
  const input = quiet.join('') + linesOf(3, { status: 'crashed', tags: { tenant: 'last' } });
  const { stdout } = await cli(['stats', '--by', 'tenant'], { input });
  expect(stdout).toMatch(/^tenant .*\nlast +3 +100% +3 [^]*Of 501 values/m);
});
