import {
  isDescriptive,
  isUnsuccessful,
  type LoggedFailure,
  type LoggedNode,
  placeOf,
  propertyOf,
  reasonOf,
  rootCauseOf,
  shortenMiddle,
} from '../../../core/src/internal/cli';
import type { Run } from './run';

/** One failure, as it is counted under one operation. */
export interface Occurrence {
  readonly operation: string;
  readonly step: string;
  /** The run's status; `warning` for a failure that is not the Result's; `retried` for one that was tried again. */
  readonly status: string;
  readonly name?: string | undefined;
  readonly code?: string | undefined;
  readonly message: string;
}

const MAX_MESSAGE = 600;

/** A failure in an inner operation occurs there, and in the outermost one. */
export function occurrencesIn({ record, isRetried }: Run): Occurrence[] {
  const found: Occurrence[] = [];
  function note(occurrence: Occurrence): void {
    found.push(occurrence);
    if (occurrence.operation === record.operation) return;
    found.push({ ...occurrence, operation: record.operation, step: placeOf(occurrence) });
  }
  function noteAll(failures: readonly LoggedFailure[] | undefined, status: string): void {
    for (const failure of failures ?? []) {
      const { operation, step, name, code } = failure;
      note({ operation, step, status, name, code, message: shortenMiddle(causeOf(failure), MAX_MESSAGE) });
    }
  }
  function noteRetries(node: LoggedNode, around: string): void {
    const operation = node.kind === 'operation' ? node.name : (node.operation ?? around);
    for (const attempt of repeatedAttemptsOf(node)) {
      note({ operation, step: node.name, status: 'retried', message: messageIn(attempt) ?? attempt.outcome });
    }
    for (const child of node.children ?? []) if (child.children) noteRetries(child, operation);
  }

  noteAll(record.errors, isRetried ? 'retried' : record.status);
  noteAll(record.exceptions, isRetried ? 'retried' : record.status);
  noteAll(record.warnings, 'warning');
  if (record.trace) noteRetries(record.trace, record.operation);
  return found;
}

/** All attempts but the last. */
export function repeatedAttemptsOf({ children }: LoggedNode): readonly LoggedNode[] {
  if (!children || children.length < 2 || children[0]?.kind !== 'attempt') return [];
  return children.filter(({ kind }) => kind === 'attempt').slice(0, -1);
}

function messageIn(node: LoggedNode): string | undefined {
  const failing = node.children?.find(isUnsuccessful);
  return node.message ?? (failing && messageIn(failing));
}

/** An HTTP status and the deepest cause's code keep groups apart, so they are added where the message lacks them. */
function causeOf(failure: LoggedFailure): string {
  let text = reasonOf(failure);
  const add = (words: string, fact: unknown) => {
    const isFact = typeof fact === 'string' || typeof fact === 'number';
    if (isFact && !text.includes(String(fact))) text += `, ${words} ${fact}`;
  };
  const root = rootCauseOf(failure);
  add('code', failure.cause && !isDescriptive(root.code) && root.code);
  for (const { details } of [failure, root]) {
    add('status', propertyOf(details, 'status') ?? propertyOf(details, 'statusCode'));
  }
  return text;
}
