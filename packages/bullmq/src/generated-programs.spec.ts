import { sampleSize } from '../../tooling/test-setup/sample-size';
import { eachServer } from '../../tooling/test-setup/each-server';
import { PATTERNS, type Program, programOf, randomOf } from '../test/programs/generate';
import { openTrials, type Outcome } from '../test/programs/trial';
import type { Injection } from '../test/programs/world';
import { backends, catchWarnings, shareQueueConnections } from '../test/queues';

shareQueueConnections();

// By default each program gets a sample of faults. With PROGRAMS=100 or PROGRAMS=100-200, each gets every fault at
// every point, on both queues.
// Each round has every pattern: as a job with keys, as a job without, and with keys from every kind of entry.
const FIRST_ROUND = sampleSize({ quick: 1, full: 0 });
const [from, to] = (process.env.PROGRAMS ?? `${FIRST_ROUND * PATTERNS.length}-${3 * PATTERNS.length}`)
  .split('-')
  .map(Number);
const seeds = Array.from({ length: to ? to - from : from }, (_, index) => index + (to ? from : 0));
const SAMPLE = process.env.PROGRAMS ? Infinity : sampleSize({ quick: 2, full: 8 });
const LANES = 4;

/** What must be gone once a cancelled run has been undone. A rollback is only for a step that has completed. */
function undoableIn({ charges, steps }: Program): string[] {
  return [
    ...(charges ? ['charge order'] : []),
    ...steps.flatMap(({ inner }, index) => [
      `reserve step${index}`,
      ...(inner.refunds ? [`charge step${index}`] : []),
      ...(inner.isUndoable ? [`row step${index}`] : []),
    ]),
  ];
}

function faultsIn({ world, result, counts, mismatches }: Outcome, calm: Outcome, program: Program): string[] {
  const names = [...new Set([...Object.keys(counts), ...Object.keys(calm.counts)])];
  const doubled = names.filter((name) => counts[name] > (calm.counts[name] ?? 0)).map((name) => `doubled: ${name}`);
  const faults = [...mismatches, ...doubled];
  if (world.cancelled) {
    const left = Object.keys(counts).filter((name) => undoableIn(program).some((prefix) => name.startsWith(prefix)));
    if (result.status !== 'aborted') faults.push(`cancelled, but ${result.status}`);
    if (world.commitsAfterCancel > 0) faults.push('committed after the cancel');
    return [...faults, ...left.map((name) => `not undone: ${name}`)];
  }
  // With no queue, a crash undoes all that it can, and a repeat must refuse to build on what is left.
  const mayRefuse = !program.hasKeys || (program.entry === 'request' && world.injected === 'throw');
  if (mayRefuse && result.failures[0]?.code === 'cannot_repeat') return faults;
  if (result.status !== 'ok') return [...faults, `${result.status}: ${result.failures[0]?.message}`];
  return [
    ...faults,
    ...names.filter((name) => (counts[name] ?? 0) < calm.counts[name]).map((name) => `skipped: ${name}`),
  ];
}

function injectionsFor({ world }: Outcome, seed: number, { entry }: Program): Injection[] {
  const all = world.points.flatMap(({ name, onlyDies }) =>
    (onlyDies ? ['death'] : ['throw', 'death', ...(entry === 'request' ? [] : ['cancel'])]).map((fault) => ({
      fault,
      at: name,
    })),
  );
  const random = randomOf(seed);
  const shuffled = all.map((injection) => ({ injection, order: random() })).sort((a, b) => a.order - b.order);
  return shuffled.slice(0, SAMPLE).map(({ injection }) => injection);
}

eachServer(describe, process.env.PROGRAMS ? backends : ['PostgreSQL'])(
  'with a fault at some point, on %s',
  (backend) => {
    it.each(seeds)(
      'program %i does all its work once, is undone, or refuses to repeat',
      async (seed) => {
        catchWarnings();
        const program = programOf(seed);
        const run = await openTrials(program, backend);
        const calm = await run(undefined, ({ mismatches }) => mismatches.length === 0);
        expect([calm.result.status, calm.mismatches]).toEqual(['ok', []]);
        expect(Object.keys(calm.counts)).toContain('row step0 a');

        const injections = injectionsFor(calm, seed, program);
        const found: string[] = [];
        const lane = async () => {
          for (let injection; (injection = injections.pop());) {
            const outcome = await run(injection, (each) => faultsIn(each, calm, program).length === 0);
            const faults = faultsIn(outcome, calm, program);
            if (faults.length > 0) found.push(`${injection.fault} ${injection.at}: ${faults.join('; ')}`);
          }
        };
        await Promise.all(Array.from({ length: LANES }, lane));

        expect(found.length > 0 ? { found: found.sort(), program } : undefined).toBeUndefined();
      },
      300_000,
    );
  },
);
