import { isDescriptive } from '../../../core/src/internal/cli';
import { MessageGroups } from './message-groups';
import { type Pattern, patternOf } from './message-pattern';
import { type Occurrence, occurrencesIn } from './occurrences';
import { riseIn } from './rise';
import { Period, type Run, weightOf } from './run';
import { Series } from './series';
import type { Timeline } from './timeline';

export interface ErrorCount extends Omit<Occurrence, 'operation'> {
  readonly id: number;
  readonly count: number;
  readonly firstSeen: string;
  readonly lastSeen: string;
  /** From when it is far commoner than before, if it is. */
  readonly roseAt?: string | undefined;
  /** Its count in each stretch of the timeline. */
  readonly overTime: readonly number[];
  /** Its count for each value of `--by`. */
  readonly by?: Readonly<Record<string, number>> | undefined;
}

const MAX_GROUPS = 4000;

class Counter {
  count = 0;

  merge(other: Counter): void {
    this.count += other.count;
  }
}

class Group {
  id = -1;
  count = 0;
  readonly period = new Period();
  readonly series = new Series(() => new Counter());
  readonly by = new Map<string, number>();

  add({ record, value }: Run): void {
    const weight = weightOf(record);
    const time = Date.parse(record.start);
    this.count += weight;
    this.period.add(record.start);
    if (!Number.isNaN(time)) this.series.at(time).count += weight;
    if (value !== undefined) this.#addBy(value, weight);
  }

  merge({ count, period, series, by }: Group): void {
    this.count += count;
    this.period.add(period.from);
    this.period.add(period.to);
    for (const [time, counter] of series.entries()) this.series.at(time).merge(counter);
    for (const [value, weight] of by) this.#addBy(value, weight);
  }

  #addBy(value: string, weight: number): void {
    this.by.set(value, (this.by.get(value) ?? 0) + weight);
  }
}

/** Counts failures by operation, step and cause. */
export class CommonErrors {
  #byPattern = new Map<string, { sample: Occurrence; groups: MessageGroups<Group> }>();
  #groups = 0;
  hasForgotten = false;

  add(run: Run): void {
    for (const occurrence of occurrencesIn(run)) {
      const pattern = patternOf(occurrence.message);
      const key = keyOf(occurrence, pattern);
      const known = this.#byPattern.get(key) ?? { sample: occurrence, groups: new MessageGroups<Group>(pattern) };
      this.#byPattern.set(key, known);
      this.#groups -= known.groups.size;
      known.groups.add(pattern, () => new Group()).add(run);
      this.#groups += known.groups.size;
      if (this.#groups > MAX_GROUPS) this.#forgetRarest();
    }
  }

  /** Each operation's errors, commonest first. Call it once, when every run has been added. */
  byOperation(timeline: Timeline): Map<string, ErrorCount[]> {
    const all = [...this.#byPattern.values()].flatMap(({ sample, groups }) =>
      groups.settle().map(([message, group]) => ({ ...sample, message, group })),
    );
    all.sort((a, b) => b.group.count - a.group.count || (a.message < b.message ? -1 : 1));
    const grouped = new Map<string, ErrorCount[]>();
    all.forEach(({ operation, group, ...error }, id) => {
      group.id = id;
      if (!grouped.has(operation)) grouped.set(operation, []);
      grouped.get(operation)?.push({ id, ...error, ...figuresOf(group, timeline) });
    });
    return grouped;
  }

  /** The ids that `byOperation` gave to this run's errors. */
  idsOf(run: Run): number[] {
    return occurrencesIn(run).flatMap((occurrence) => {
      const pattern = patternOf(occurrence.message);
      return this.#byPattern.get(keyOf(occurrence, pattern))?.groups.find(pattern)?.id ?? [];
    });
  }

  /** Keeps memory bounded even when every message differs. */
  #forgetRarest(): void {
    const ranked = [...this.#byPattern].sort(([, a], [, b]) => b.groups.count - a.groups.count);
    this.#byPattern = new Map();
    this.#groups = 0;
    this.hasForgotten = true;
    for (const [key, known] of ranked) {
      if (this.#groups > MAX_GROUPS / 2) return;
      this.#byPattern.set(key, known);
      this.#groups += known.groups.size;
    }
  }
}

function keyOf({ operation, step, status, name, code }: Occurrence, { fixed, parts }: Pattern): string {
  // Earlier versions logged the same errors without the descriptive codes.
  const kind = isDescriptive(code) ? undefined : code;
  return [operation, step, status, name, kind, ...fixed, ...parts.map(({ placeholder }) => placeholder)].join('\0');
}

function figuresOf({ count, period, series, by }: Group, { stretches, width }: Timeline) {
  const first = Date.parse(stretches[0]?.start ?? '');
  const counts = stretches.map(() => 0);
  for (const [time, counter] of series.entries()) {
    const index = Math.floor((time - first) / width);
    counts[index] = (counts[index] ?? 0) + counter.count;
  }
  const runs = stretches.map((stretch) => stretch.count + stretch.retries);
  const rise = stretches[riseIn(counts, runs) ?? -1]?.start;
  return {
    count: Math.round(count),
    firstSeen: period.from,
    lastSeen: period.to,
    roseAt: rise !== undefined && rise < period.from ? period.from : rise,
    overTime: counts.map(Math.round),
    by: by.size > 0 ? Object.fromEntries([...by].map(([value, weight]) => [value, Math.round(weight)])) : undefined,
  };
}
