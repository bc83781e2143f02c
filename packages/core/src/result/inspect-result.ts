import { inspect, type InspectOptions } from 'node:util';
import type { Result } from './result';

/** Leaves out the parts that are empty, and goes deep enough to show messages and nested executions. */
export function inspectResult(this: Result, depth: number | null, options: InspectOptions): string {
  if (depth !== null && depth < 0) return `[Result ${this.status}]`;
  const { success, status, output, errors, exceptions, information, executions } = this;
  const filled = Object.entries({ errors, exceptions, information }).filter(([, part]) => Object.keys(part).length > 0);
  const shown = {
    success,
    status,
    ...(this.finished && { finished: true }),
    ...(output !== undefined && { output }),
    ...Object.fromEntries(filled),
    executions,
  };
  return `Result ${inspect(shown, { ...options, depth: depth === null ? null : depth + 2 })}`;
}
