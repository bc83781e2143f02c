import { AsyncLocalStorage } from 'node:async_hooks';
import { context, propagation, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { type LogEntry, type OperationContext, Step } from 'opera-steps';
import { openTelemetry } from 'opera-steps/otel';
import { afterThisTest, openQueue } from '../test/queues';

it("carries the request's trace and correlation id to the worker, and on to the runs that it starts", async () => {
  class Mail {
    @Step send() {}
  }
  class Order {
    @Step receipt({ start }: OperationContext) {
      start(Mail, {}, { id: 'mail' });
    }
  }
  const exporter = new InMemorySpanExporter();
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(new W3CTraceContextPropagator());
  trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
  afterThisTest(() => [context, propagation, trace].forEach((api) => api.disable()));
  const requestId = new AsyncLocalStorage<string>();
  const entries: LogEntry[] = [];
  const { runner, work, dispatcher } = await openQueue('PostgreSQL', {
    instrumentation: openTelemetry(),
    logger: (entry) => entries.push(entry),
    log: { correlationId: () => requestId.getStore() },
  });
  const request = trace.getTracer('http').startSpan('POST /orders');
  const { traceId, spanId } = request.spanContext();

  const handle = await context.with(trace.setSpan(context.active(), request), () =>
    requestId.run('request-7', () => runner.start(Order)),
  );
  await work([Order, Mail]);
  const { runId } = await handle.result();
  await dispatcher.result('mail');

  expect(entries.map(({ operaSteps }) => operaSteps)).toMatchObject([
    { operation: 'Order', correlationId: 'request-7', traceId, runId },
    { operation: 'Mail', correlationId: 'request-7', traceId },
  ]);
  expect(exporter.getFinishedSpans().find(({ name }) => name === 'Order')?.parentSpanContext?.spanId).toBe(spanId);
});
