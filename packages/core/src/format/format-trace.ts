import { type FormatTraceOptions, formatWaterfall } from './waterfall';
import type { TraceNode } from '../result/trace-node';

export type { FormatTraceOptions };

/**
 * Draws a run as a tree with timings: what ran, what failed and why, and what was undone.
 * Messages are shown as they are, without the redaction that a log record gets.
 *
 * @example
 * console.log(formatTrace(await runner.run(PlaceOrder, order), { color: process.stdout.isTTY }));
 */
export function formatTrace(result: { readonly trace: TraceNode | undefined }, options?: FormatTraceOptions): string {
  const { trace } = result;
  return trace ? formatWaterfall(trace, options) : 'No trace: the Result was not made by a runner with tracing on.';
}
