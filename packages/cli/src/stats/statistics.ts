import type { LogRecord } from '../../../core/src/index';
import { isTroubled, type LoggedNode } from '../../../core/src/internal/cli';
import { rootOf } from '../trace/run-details';
import { CommonErrors, type ErrorCount } from './common-errors';
import { Durations } from './durations';

export interface Figures {
  readonly name: string;
  readonly kind: string;
  readonly count: number;
  readonly failed: number;
  /** From 0 to 1. */
  readonly failureRate: number;
  readonly p50: number;
  readonly p95: number;
  readonly p99: number;
  readonly errors: readonly ErrorCount[];
}

export interface Summary {
  /** Outermost runs that were logged, and how many of them were no success. */
  readonly runs: number;
  readonly failed: number;
  readonly from: string | undefined;
  readonly to: string | undefined;
  /** What makes the figures less than exact. */
  readonly notes: readonly string[];
  readonly operations: readonly (Figures & { readonly steps: readonly Figures[] })[];
}

class Tally {
  count = 0;
  failed = 0;
  readonly durations = new Durations();
  /** By name. One name may be of several kinds, as a benchmark named after its step is. */
  readonly parts = new Map<string, Tally[]>();

  constructor(
    readonly name: string,
    readonly kind: string,
  ) {}
}

const MAX_TALLIES = 5000;
const COMMONEST = 5;

const NOTES = {
  sampled: 'Successes were sampled. Counts, rates and percentiles are estimates, scaled up to all runs.',
  slowOnly: 'Only slow successes were logged, so failure rates and percentiles are too high.',
  cut: 'Some records were cut to size. The steps and errors that they lost are not counted.',
  names: `Only the first ${MAX_TALLIES} operations and steps are counted.`,
};

/** Figures for each operation and step, gathered in one pass and in bounded memory. */
export class Statistics {
  readonly #root = new Tally('', '');
  readonly #errors = new CommonErrors();
  readonly #notes = new Set<string>();
  #tallies = 0;
  #from: string | undefined;
  #to: string | undefined;

  add(record: LogRecord): void {
    if (record.errors || record.exceptions || record.warnings) this.#errors.add(record);
    if (this.#from === undefined || record.start < this.#from) this.#from = record.start;
    if (this.#to === undefined || record.start > this.#to) this.#to = record.start;
    if (record.status === 'late') {
      this.#partOf(this.#root, record.operation, 'operation');
      return;
    }
    if (record.sample !== undefined) this.#notes.add(NOTES.sampled);
    if (record.slowerThan !== undefined) this.#notes.add(NOTES.slowOnly);
    if (record.cut) this.#notes.add(NOTES.cut);
    this.#root.count++;
    if (record.status !== 'ok') this.#root.failed++;
    this.#visit(rootOf(record), this.#root, 1 / (record.sample ?? 1));
  }

  summary(): Summary {
    const errors = this.#errors.byOperation();
    const operations = partsOf(this.#root).map((operation) => {
      const own = errors.get(operation.name) ?? [];
      const errorsOf = (step: Tally) => own.filter((error) => error.step === step.name);
      return { ...figuresOf(operation, own), steps: partsOf(operation).map((step) => figuresOf(step, errorsOf(step))) };
    });
    operations.sort((a, b) => b.count - a.count || (a.name < b.name ? -1 : 1));
    const { count: runs, failed } = this.#root;
    return { runs, failed, from: this.#from, to: this.#to, notes: [...this.#notes], operations };
  }

  #visit(node: LoggedNode, operation: Tally | undefined, weight: number): void {
    if (node.outcome === 'skipped') return;
    const isRun = node.kind === 'operation';
    const owner = node.operation === undefined ? operation : this.#partOf(this.#root, node.operation, 'operation');
    const tally = node.kind === 'attempt' ? undefined : this.#partOf(isRun ? this.#root : owner, node.name, node.kind);
    if (tally) {
      tally.count += weight;
      if (isTroubled(node)) tally.failed += weight;
      tally.durations.add(node.duration, weight);
    }
    if (node.children) for (const child of node.children) this.#visit(child, isRun ? tally : owner, weight);
  }

  #partOf(whole: Tally | undefined, name: string, kind: string): Tally | undefined {
    if (!whole) return undefined;
    const namesakes = whole.parts.get(name) ?? [];
    for (const tally of namesakes) if (tally.kind === kind) return tally;
    if (++this.#tallies > MAX_TALLIES) return void this.#notes.add(NOTES.names);
    const tally = new Tally(name, kind);
    whole.parts.set(name, [...namesakes, tally]);
    return tally;
  }
}

function partsOf(whole: Tally): Tally[] {
  return [...whole.parts.values()].flat();
}

function figuresOf({ name, kind, count, failed, durations }: Tally, errors: ErrorCount[]): Figures {
  return {
    name,
    kind,
    count: Math.round(count),
    failed: Math.round(failed),
    failureRate: count > 0 ? failed / count : 0,
    ...durations.percentiles(),
    errors: errors.slice(0, COMMONEST),
  };
}
