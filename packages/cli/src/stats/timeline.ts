import type { Series } from './series';
import type { Counts, Tally } from './tally';

/** The outermost runs, by when they started. */
export interface Timeline {
  /** Of one stretch, in milliseconds. */
  readonly width: number;
  readonly stretches: readonly (Counts & { readonly start: string })[];
}

export function timelineOf(series: Series<Tally>): Timeline {
  const stretches = series.stretches().map(({ start, cell }) => ({ start: isoOf(start), ...cell.counts() }));
  return { width: series.width, stretches };
}

/** A wide stretch may start before the first moment that a date can name. */
function isoOf(time: number): string {
  return new Date(Math.max(time, -8.64e15)).toISOString();
}
