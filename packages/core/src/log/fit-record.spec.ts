import fc from 'fast-check';
import { entryFor } from '../../test/logged';
import { type OperationContext, Rollback, Step } from '../index';
import type { LoggedNode, TraceNode } from '../result/trace-node';
import { cutTrace } from './cut-trace';

const bytesOf = (value: unknown) => Buffer.byteLength(JSON.stringify(value));
const nodesOf = (node?: LoggedNode): LoggedNode[] => (node ? [node, ...(node.children ?? []).flatMap(nodesOf)] : []);

it('cuts a huge trace, keeping the failing path and the rollbacks, and counting the rest', async () => {
  class Import {
    @Step() parse() {}
    @Step() save({ params, fail }: OperationContext<{ row: number }>) {
      if (params.row === 1500) fail('bad row');
    }
    @Rollback('parse') forget() {}
  }
  const { operaSteps } = await entryFor((ctx) => Array.from({ length: 2000 }, (_, row) => ctx.run(Import, { row })));
  const nodes = nodesOf(operaSteps.trace);

  expect(bytesOf(operaSteps)).toBeLessThanOrEqual(12_000);
  expect(nodes).toContainEqual(expect.objectContaining({ name: 'save', outcome: 'failed', message: 'bad row' }));
  expect(nodes).toContainEqual(expect.objectContaining({ kind: 'rollback' }));
  expect(nodes.length + (operaSteps.cut?.nodes ?? 0)).toBe(2 + 2000 * 4);
  expect(nodes.reduce((sum, { omitted = 0 }) => sum + omitted, 0)).toBe(operaSteps.cut?.nodes);
});

it('keeps both ends of a failing path that is too deep to keep whole', () => {
  let node: TraceNode = { kind: 'step', name: 'culprit', outcome: 'failed', start: 0, duration: 1, children: [] };
  for (let level = 20_000; level > 0; level--) node = { ...node, name: `level ${level}`, children: [node] };
  const { trace, omitted } = cutTrace(node, 1e6, String);
  const names = nodesOf(trace).map(({ name }) => name);
  expect([names[0], names.at(-1), names.length, omitted]).toEqual(['level 1', 'culprit', 100, 19_901]);
});

it('keeps the first of very many errors, and counts the others', async () => {
  const { operaSteps } = await entryFor((ctx) => {
    for (let row = 0; row < 5000; row++) ctx.addError(`rows.${row}`, 'is wrong');
  });
  expect(operaSteps.errors?.[0]?.key).toBe('rows.0');
  expect((operaSteps.errors?.length ?? 0) + (operaSteps.cut?.errors ?? 0)).toBe(5000);
});

it('marks what it leaves out of large data', async () => {
  const params = { note: 'x'.repeat(1e6), rows: Array(1e6).fill(1) };
  const { note, rows } = (await entryFor(() => {}, params, { params: true })).operaSteps.params as typeof params;
  expect([note.at(-1), rows.at(-1)]).toEqual(['…', `[${1e6 - rows.length + 1} more]`]);
});

it('stays within maxBytes, whatever the text', async () => {
  const text = fc
    .tuple(fc.string({ unit: 'binary', minLength: 1 }), fc.nat(300))
    .map(([unit, n]) => unit.repeat(n + 1));
  const property = fc.asyncProperty(text, fc.integer({ min: 2000, max: 6000 }), async (message, maxBytes) => {
    const { operaSteps } = await entryFor(
      (ctx) => {
        ctx.addInformation({ [message]: message });
        ctx.addError(message, message, { message });
        throw new Error(message, { cause: new Error(message) });
      },
      { message },
      { params: true, maxBytes },
    );
    expect(bytesOf(operaSteps)).toBeLessThanOrEqual(maxBytes);
    expect(operaSteps.trace?.children).toMatchObject([{ name: 'charge' }]);
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});

it('stays within maxBytes for a plain success too, whatever its names', async () => {
  class Inner {
    @Step() ['\u0001'.repeat(100)]() {}
  }
  for (const count of [1, 7, 8, 12, 20, 200]) {
    const { operaSteps } = await entryFor((ctx) => Array.from({ length: count }, () => ctx.run(Inner)));
    expect(bytesOf(operaSteps)).toBeLessThanOrEqual(12_000);
    expect(nodesOf(operaSteps.trace).length + (operaSteps.cut?.nodes ?? 0)).toBe(2 + count * 2);
  }
});
