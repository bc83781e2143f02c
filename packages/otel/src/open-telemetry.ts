import {
  context,
  isSpanContextValid,
  type MeterProvider,
  propagation,
  trace,
  type Tracer,
  type TracerProvider,
} from '@opentelemetry/api';
import type { Instrumentation } from '../../core/src/index';
import { checkPeer, SecretKeys } from '../../core/src/internal/otel';
import { attributesOf, SCOPE, spanNameOf } from './naming';
import { durationRecorder } from './durations';
import { Failures } from './failures';

checkPeer('otel', '@opentelemetry/api', '1', typeof trace.getSpan === 'function');

/** Settings of `openTelemetry`. */
export interface OpenTelemetryOptions {
  /** Default: the global one. The SDK may start after the runner is made. */
  tracerProvider?: TracerProvider;
  /** Default: the global one. */
  meterProvider?: MeterProvider;
  /** Keys to redact in messages, besides `password`, `token`, `authorization` and the like. */
  redact?: readonly (string | RegExp)[];
  /** Keys and query parameters that are no secrets, as in `log.allow`. */
  allow?: readonly (string | RegExp)[];
}

/**
 * A span for each run, block and step, active while it runs; duration histograms; and the trace id in log records.
 *
 * `error.type` is the first failure's code, or else its exception's class, or else the outcome. In the histograms it
 * becomes `_OTHER` after 100 different values. Their buckets run from 1 ms to 60 s.
 *
 * @example
 * const runner = new OperationRunner({ instrumentation: openTelemetry() });
 */
export function openTelemetry(options: OpenTelemetryOptions = {}): Instrumentation {
  const tracer = tracerSource(options.tracerProvider);
  const recordDuration = durationRecorder(options.meterProvider);
  const failures = new Failures(new SecretKeys(options));

  return {
    around(unit, next) {
      const attributes = { ...attributesOf(unit), 'opera_steps.run_id': unit.runId };
      return tracer().startActiveSpan(spanNameOf(unit), { attributes }, async (span) => {
        const start = performance.now();
        try {
          const end = await next();
          const duration = performance.now() - start;
          recordDuration(unit, end.outcome, failures.errorTypeOf(end), duration);
          span.setAttribute('opera_steps.outcome', end.outcome);
          if (span.isRecording()) failures.mark(span, end);
        } finally {
          span.end();
        }
      });
    },

    traceIds() {
      const active = trace.getSpan(context.active())?.spanContext();
      return active && isSpanContextValid(active) ? { traceId: active.traceId, spanId: active.spanId } : undefined;
    },

    capture() {
      const carrier: Record<string, string> = {};
      propagation.inject(context.active(), carrier);
      return carrier;
    },

    restore: (captured, run) => context.with(propagation.extract(context.active(), captured), run),
  };
}

/** An ES module gets its own copy of the API. A tracer taken from ours before its SDK starts would stay silent. */
function tracerSource(given: TracerProvider | undefined): () => Tracer {
  let made: { provider: TracerProvider; tracer: Tracer } | undefined;
  return () => {
    const provider = given ?? trace.getTracerProvider();
    if (made?.provider !== provider) made = { provider, tracer: provider.getTracer(SCOPE) };
    return made.tracer;
  };
}
