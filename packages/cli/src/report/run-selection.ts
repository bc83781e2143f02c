import type { LogRecord } from '../../../core/src/index';
import { hasFailure } from '../read/filter';

const LATEST = 1000;
const SLOWEST = 200;

export const SELECTION_RULE: string = `the latest ${LATEST} with a failure, the latest ${LATEST} without, and the ${SLOWEST} slowest`;

type Order = (a: LogRecord, b: LogRecord) => number;

const latestFirst: Order = (a, b) => (a.start === b.start ? 0 : a.start < b.start ? 1 : -1);

/** The first `size` of any number of records, in some order. */
class Top {
  readonly #size: number;
  readonly #order: Order;
  #records: LogRecord[] = [];

  constructor(size: number, order: Order) {
    this.#size = size;
    this.#order = order;
  }

  add(record: LogRecord): void {
    if (this.#records.push(record) >= this.#size * 2) this.#records = this.records();
  }

  records(): LogRecord[] {
    return this.#records.sort(this.#order).slice(0, this.#size);
  }
}

/** The runs that a page lists: a browser cannot hold those of a large log. */
export class RunSelection {
  readonly #failures = new Top(LATEST, latestFirst);
  readonly #successes = new Top(LATEST, latestFirst);
  readonly #slowest = new Top(SLOWEST, (a, b) => b.duration - a.duration);

  add(record: LogRecord): void {
    (hasFailure(record) ? this.#failures : this.#successes).add(record);
    this.#slowest.add(record);
  }

  records(): LogRecord[] {
    const all = [this.#failures, this.#successes, this.#slowest].flatMap((top) => top.records());
    return [...new Set(all)].sort(latestFirst);
  }
}
