import { type Span, SpanStatusCode } from '@opentelemetry/api';
import type { Failure, UnitEnd } from '../../core/src/index';
import {
  FULL_DETAIL,
  isTroubled,
  type KeyTest,
  Loggable,
  type LoggedThrown,
  reasonOf,
  Redactor,
} from '../../core/src/internal/otel';

/** Marks a span that failed. Each exception becomes one event, on the innermost span that saw it. */
export function failureRecorder(isSecret: KeyTest): (span: Span, end: UnitEnd) => void {
  const recorded = new WeakSet<Failure>();
  const redacted = (failure: Failure) =>
    new Loggable(new Redactor(isSecret, [failure.cause, failure.details]), FULL_DETAIL).failure(failure);

  return (span, end) => {
    for (const failure of end.failures) {
      if (failure.kind !== 'exception' || recorded.has(failure)) continue;
      recorded.add(failure);
      const thrown = redacted(failure);
      span.recordException({ name: thrown.name ?? 'Error', message: thrown.message, stack: stackOf(thrown) });
    }

    // Refused input is the caller's fault, as a 4xx response is, and stays out of error rates.
    if (!isTroubled(end) || end.outcome === 'invalid') return;
    const first = end.failures[0] && redacted(end.failures[0]);
    span.setAttribute('error.type', first?.code ?? first?.name ?? end.outcome);
    span.setStatus({ code: SpanStatusCode.ERROR, message: first && reasonOf(first) });
  };
}

function stackOf({ name = 'Error', message, stack, cause }: LoggedThrown): string {
  const lines = [`${name}: ${message}`, ...(stack?.split('\n') ?? []).map((frame) => `    ${frame}`)];
  return [...lines, ...(cause ? [`Caused by: ${stackOf(cause)}`] : [])].join('\n');
}
