import { stripVTControlCharacters } from 'node:util';
import { formatTrace, type Result } from '../../../core/src/index';
import { escapeControls, oneLine, widthOf } from '../../../core/src/internal/testing';

/** One run of a sweep, with one fault. */
export interface SweepPoint {
  /** @example 'charge', 'pay > ChargeCard > capture', 'COMMIT order', 'charge (first try only)' */
  readonly name: string;
  readonly kind: 'step' | 'commit';
  readonly result: Result;
  /** Why the invariant did not hold. Undefined when it held. */
  readonly problem: string | undefined;
}

/** What a sweep found. As a string, it is a table with a line for each point. */
export interface SweepReport {
  readonly points: readonly SweepPoint[];
  /** The names of the points after which the invariant did not hold. */
  readonly broken: readonly string[];
  toString(): string;
}

/**
 * What `sweepFailures` rejects with when a fault breaks the invariant.
 *
 * @example
 * await expect(sweep).rejects.toMatchObject({ report: { broken: ['createOrder'] } });
 */
export class SweepError extends Error {
  override readonly name: string = 'SweepError';
  declare readonly report: SweepReport;

  constructor(report: SweepReport) {
    super(String(report));
    // Not enumerable, or printing the error would dump every Result under the table.
    Object.defineProperty(this, 'report', { value: report });
  }
}

export const FIRST_TRY = ' (first try only)';
const DETAILED_POINTS = 3;

const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** An assertion's message has colours and blank lines of its own. */
function plain(problem: string): string {
  const lines = stripVTControlCharacters(problem).split(/\r?\n/);
  return lines
    .filter((line) => line.trim() !== '')
    .map(escapeControls)
    .join('\n');
}

export function explain(problem: string | undefined, result: Result): string {
  const parts = [problem && plain(problem), formatTrace(result, { timings: false })];
  return indent(parts.filter(Boolean).join('\n\n'));
}

function table(points: readonly SweepPoint[]): string {
  const width = points.reduce((widest, { name }) => Math.max(widest, widthOf(oneLine(name))), 0);
  const row = (mark: string, name: string, status: string, invariant: string) =>
    `  ${mark} ${name}${' '.repeat(Math.max(width, 8) - widthOf(name))}  ${status.padEnd(7)}  ${invariant}`;
  const rows = points.map(({ name, result, problem }) =>
    row(problem ? '✗' : '✓', oneLine(name), result.status, problem ? 'BROKEN' : 'holds'),
  );
  return [row(' ', 'Fault at', 'Run', 'Invariant'), ...rows].join('\n');
}

/** The work between the last point that held and the first that did not is the likeliest cause. */
function hint(points: readonly SweepPoint[]): string | undefined {
  const lasting = points.filter(({ name }) => !name.endsWith(FIRST_TRY));
  const index = lasting.findIndex(({ problem }) => problem);
  const [held, broken] = [lasting[index - 1], lasting[index]];
  if (!broken) return 'Only retried runs break it. Does a step repeat work that nothing undid?';
  if (!held || broken.name.startsWith(`${held.name} > `) || broken.result.status !== 'crashed') return undefined;
  const name = oneLine(held.name);
  return held.kind === 'commit'
    ? `It first breaks after ${name}. Does a step of that transaction lack a @Rollback?`
    : `It first breaks once ${name} has completed. Does that step lack a @Rollback?`;
}

export function reportOf(operation: string, points: readonly SweepPoint[]): SweepReport {
  const broken = points.filter(({ problem }) => problem !== undefined);
  const faults = `${points.length} ${points.length === 1 ? 'fault' : 'faults'}`;
  const toString = (): string => {
    if (broken.length === 0) return `${oneLine(operation)} keeps the invariant through ${faults}.\n\n${table(points)}`;
    const rest = broken.length - DETAILED_POINTS;
    return [
      `${oneLine(operation)} breaks the invariant after ${broken.length} of ${faults}.`,
      table(points),
      hint(points),
      ...broken
        .slice(0, DETAILED_POINTS)
        .map(({ name, problem, result }) => `With a fault at ${oneLine(name)}:\n\n${explain(problem, result)}`),
      rest > 0 && `The traces of the other ${rest} are in this error's report.points.`,
    ]
      .filter(Boolean)
      .join('\n\n');
  };
  return { points, broken: broken.map(({ name }) => name), toString };
}
