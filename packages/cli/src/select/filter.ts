import type { LogRecord } from '../../../core/src/index';
import { type LoggedNode, suggestion } from '../../../core/src/internal/cli';
import type { Flags } from '../arguments';
import { CliError } from '../exit';
import { type Entry, fieldOf, hasFailure } from '../read/entry';
import { STATUSES } from '../statuses';
import { parseDuration, parseTime } from './times';

type Filter = (entry: Entry) => boolean;

/** Every filter but `--id`, which has to remember what it has seen. */
export function filterOf(flags: Flags): Filter {
  const { failed, operation, status, where, since, until, 'slower-than': slowerThan } = flags;
  const filters = [
    failed && (({ record }: Entry) => hasFailure(record)),
    operation !== undefined && operationFilter(operation.toLowerCase()),
    status && statusFilter(status),
    where && fieldFilter(where),
    (since ?? until) !== undefined && periodFilter(since, until),
    slowerThan !== undefined && durationFilter(parseDuration(slowerThan)),
  ].filter((filter) => typeof filter === 'function');
  return (entry) => filters.every((filter) => filter(entry));
}

function operationFilter(name: string): Filter {
  const ranInside = (node: LoggedNode | undefined): boolean =>
    (node?.kind === 'operation' && node.name.toLowerCase() === name) || (node?.children?.some(ranInside) ?? false);
  return ({ record }) => record.operation.toLowerCase() === name || ranInside(record.trace);
}

function statusFilter(lists: readonly string[]): Filter {
  const known: readonly string[] = [...STATUSES, 'late' satisfies LogRecord['status']];
  const wanted = lists.flatMap((list) => list.toLowerCase().split(',')).map((status) => status.trim());
  const unknown = wanted.find((status) => !known.includes(status));
  if (unknown !== undefined) throw new CliError(`--status does not know "${unknown}". ${suggestion(unknown, known)}`);
  return ({ record }) => wanted.includes(record.status);
}

/** Values given for one key are alternatives. */
function fieldFilter(conditions: readonly string[]): Filter {
  const wanted = new Map<string, (string | undefined)[]>();
  for (const [key, value] of conditions.map(parseCondition)) wanted.set(key, [...(wanted.get(key) ?? []), value]);
  const all = [...wanted];
  return (entry) => all.every(([key, values]) => values.includes(fieldOf(entry, key)));
}

export function parseCondition(condition: string): [key: string, value: string] {
  const [, key, value] = /^([^=]*[^=!<>])=(.*)$/s.exec(condition) ?? [];
  if (key !== undefined && value !== undefined) return [key, value];
  throw new CliError(`--where needs key=value, such as release=v42, not "${condition}".`);
}

function periodFilter(since: string | undefined, until: string | undefined): Filter {
  const from = since === undefined ? -Infinity : parseTime('since', since);
  const to = until === undefined ? Infinity : parseTime('until', until);
  if (from >= to) throw new CliError(`--since ${since} is not before --until ${until}.`);
  return ({ record }) => {
    const start = Date.parse(record.start);
    return start >= from && start < to;
  };
}

function durationFilter(threshold: number): Filter {
  return ({ record }) => record.duration > threshold;
}
