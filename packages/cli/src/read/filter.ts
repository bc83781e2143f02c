import type { LogRecord } from '../../../core/src/index';
import type { LoggedNode } from '../../../core/src/internal/cli';
import type { Flags } from '../arguments';
import { CliError } from '../exit';

type Filter = (record: LogRecord) => boolean;

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, min: 60_000 };

/** A success whose after-commit hook failed counts: someone has to send that email. */
export function hasFailure(record: LogRecord): boolean {
  return record.status !== 'ok' || record.warnings !== undefined;
}

export function filterOf({ failed, operation, id, 'slower-than': slowerThan }: Flags): Filter {
  const name = operation?.toLowerCase();
  const threshold = slowerThan === undefined ? -Infinity : parseDuration(slowerThan);
  return (record) =>
    (!failed || hasFailure(record)) &&
    record.duration > threshold &&
    (id === undefined || [record.runId, record.correlationId, record.traceId].some((own) => own?.startsWith(id))) &&
    (name === undefined || record.operation.toLowerCase() === name || ranInside(record.trace, name));
}

function ranInside(node: LoggedNode | undefined, name: string): boolean {
  if (node?.kind === 'operation' && node.name.toLowerCase() === name) return true;
  return node?.children?.some((child) => ranInside(child, name)) ?? false;
}

function parseDuration(text: string): number {
  const [, amount, unit = 'ms'] = /^(\d+\.?\d*|\.\d+) ?(ms|s|m|min)?$/.exec(text.trim().toLowerCase()) ?? [];
  if (amount === undefined) throw new CliError(`--slower-than needs a time such as 250ms, 1.5s or 2m, not "${text}".`);
  return Number(amount) * (MILLISECONDS[unit] ?? 1);
}
