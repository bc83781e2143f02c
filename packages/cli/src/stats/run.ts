import type { LogRecord } from '../../../core/src/index';

/** A record, as the figures count it. */
export interface Run {
  readonly record: LogRecord;
  /** What it has under the key of `--by`. */
  readonly value?: string | undefined;
  /** An attempt of a job that was tried again. It is a retry, and no run of its own. */
  readonly isRetried?: boolean;
}

/** How many runs a sampled one stands for. */
export function weightOf({ sample = 1 }: LogRecord): number {
  return 1 / sample;
}

/** When something was first and last seen, in ISO 8601. */
export class Period {
  from = '';
  to = '';

  add(time: string): void {
    if (this.from === '' || time < this.from) this.from = time;
    if (time > this.to) this.to = time;
  }
}
