import { hasFailure } from '../read/entry';
import type { Run } from '../stats/run';
import { Series } from '../stats/series';
import { firstReasonOf } from '../trace/run-details';

const LATEST = 1000;
const SLOWEST = 200;
/** In each stretch of the chart. */
const MAX_KINDS = 12;
const OF_A_KIND = 2;
/** All numbers but those that may be an HTTP status. */
const NUMBERS = /\b(?![45]\d\d\b)\w*\d\w*/g;

export const SELECTION_RULE: string = `the latest ${LATEST} with a failure, the latest ${LATEST} without, the ${SLOWEST} slowest, and examples from each stretch of the chart`;

type Order = (a: Run, b: Run) => number;

const latestFirst: Order = ({ record: a }, { record: b }) => (a.start === b.start ? 0 : a.start < b.start ? 1 : -1);

/** The first `size` of any number of runs, in some order. */
class Top {
  readonly #size: number;
  readonly #order: Order;
  #runs: Run[] = [];

  constructor(size: number, order: Order) {
    this.#size = size;
    this.#order = order;
  }

  add(run: Run): void {
    if (this.#runs.push(run) >= this.#size * 2) this.#runs = this.runs();
  }

  runs(): Run[] {
    return this.#runs.sort(this.#order).slice(0, this.#size);
  }
}

/** A few runs of each kind, so that the hour in which trouble began has some to show. */
class Examples {
  readonly kinds = new Map<string, Run[]>();

  add(run: Run): void {
    const { status, operation } = run.record;
    const reason = firstReasonOf(run.record)?.replace(NUMBERS, '');
    const kind = reason === undefined ? status : `${status} ${operation} ${reason}`;
    const runs = this.kinds.get(kind) ?? [];
    // Refused input comes in many wordings, and must leave room for a crash.
    const room = status === 'crashed' ? MAX_KINDS : MAX_KINDS / 2;
    if (runs.length < OF_A_KIND && (runs.length > 0 || this.kinds.size < room)) this.kinds.set(kind, [...runs, run]);
  }

  absorb(other: Examples): void {
    for (const run of [...other.kinds.values()].flat()) this.add(run);
  }
}

/** The runs that a page lists: a browser cannot hold those of a large log. */
export class RunSelection {
  readonly #failures = new Top(LATEST, latestFirst);
  readonly #successes = new Top(LATEST, latestFirst);
  readonly #slowest = new Top(SLOWEST, (a, b) => b.record.duration - a.record.duration);
  readonly #examples = new Series(() => new Examples());

  add(run: Run): void {
    (hasFailure(run.record) ? this.#failures : this.#successes).add(run);
    this.#slowest.add(run);
    const time = Date.parse(run.record.start);
    if (!Number.isNaN(time)) this.#examples.at(time).add(run);
  }

  runs(): Run[] {
    const tops = [this.#failures, this.#successes, this.#slowest].flatMap((top) => top.runs());
    const examples = [...this.#examples.entries()].flatMap(([, { kinds }]) => [...kinds.values()].flat());
    return [...new Set([...tops, ...examples])].sort(latestFirst);
  }
}
