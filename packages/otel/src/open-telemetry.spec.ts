import { setTimeout as sleep } from 'node:timers/promises';
import { context, metrics, propagation, ROOT_CONTEXT, SpanStatusCode, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import {
  type LogEntry,
  type OperationContext,
  OperationRunner,
  Parallel,
  Rollback,
  Step,
  Transaction,
  Validate,
} from 'opera-steps';
import { openTelemetry } from './index';

class Reader extends MetricReader {
  protected async onForceFlush() {}
  protected async onShutdown() {}
}

class Ping {
  @Step() ping() {}
}

let exporter: InMemorySpanExporter;
let reader: Reader;
let runner: OperationRunner;
let entries: LogEntry[];

// The runner is made before the SDK starts, as it is in many applications.
beforeEach(() => {
  [exporter, reader, entries] = [new InMemorySpanExporter(), new Reader(), []];
  runner = new OperationRunner({
    instrumentation: openTelemetry(),
    logger: (entry) => entries.push(entry),
    transaction: { transaction: (work) => work({}) },
  });
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(new W3CTraceContextPropagator());
  trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
});
afterEach(() => [context, propagation, trace, metrics].forEach((api) => api.disable()));

const spanNamed = (name: string) => exporter.getFinishedSpans().find((span) => span.name === name);
const query = (name: string) => trace.getTracer('driver').startSpan(name).end();

function parents() {
  const spans = exporter.getFinishedSpans();
  const nameOf = (id?: string) => spans.find((span) => span.spanContext().spanId === id)?.name;
  return Object.fromEntries(spans.map((span) => [span.name, nameOf(span.parentSpanContext?.spanId)]));
}

it("nests runs, blocks and steps, and a driver's spans under the step that made them", async () => {
  class Buy {
    @Transaction() save(ctx: OperationContext) {
      return ctx.run(Ping);
    }
    @Parallel() async mail() {
      await sleep(5);
      query('SMTP');
    }
    @Parallel() async text() {
      await sleep(1);
      query('POST');
    }
  }
  await runner.run(Buy);

  expect(parents()).toEqual({
    Buy: undefined,
    'Buy transaction': 'Buy',
    'Buy.save': 'Buy transaction',
    Ping: 'Buy.save',
    'Ping.ping': 'Ping',
    'Buy parallel': 'Buy',
    'Buy.mail': 'Buy parallel',
    'Buy.text': 'Buy parallel',
    SMTP: 'Buy.mail',
    POST: 'Buy.text',
  });
  expect(spanNamed('Buy transaction')?.attributes['opera_steps.outcome']).toBe('committed');
});

it('marks the failing spans, and records the exception once, redacted', async () => {
  class Buy {
    @Step() hold() {}
    @Rollback('hold') release() {}
    @Step() charge() {
      throw new RangeError('refused token=hunter2');
    }
  }
  await runner.run(Buy);

  const status = { code: SpanStatusCode.ERROR, message: 'refused token=[redacted]' };
  expect(spanNamed('Buy')).toMatchObject({ status, events: [], attributes: { 'error.type': 'RangeError' } });
  expect(spanNamed('Buy.charge')).toMatchObject({ status, events: [{ name: 'exception' }] });
  expect(JSON.stringify(spanNamed('Buy.charge')?.events)).not.toContain('hunter2');
  expect(spanNamed('Buy.release')?.status.code).toBe(SpanStatusCode.UNSET);
});

it('does not take refused input for an error', async () => {
  class SignUp {
    @Validate() check() {
      return false;
    }
  }
  await runner.run(SignUp);
  expect(exporter.getFinishedSpans().map(({ status }) => status.code)).toEqual([
    SpanStatusCode.UNSET,
    SpanStatusCode.UNSET,
  ]);
  expect(spanNamed('SignUp')?.attributes['opera_steps.outcome']).toBe('invalid');
});

it('records durations in seconds, with no label that differs between runs', async () => {
  class Wait {
    @Step() wait() {
      return sleep(20);
    }
  }
  await Promise.all([runner.run(Wait), runner.run(Wait)]);

  const [operation, step] = (await reader.collect()).resourceMetrics.scopeMetrics[0]?.metrics ?? [];
  const labels = { 'opera_steps.operation': 'Wait', 'opera_steps.outcome': 'ok' };
  expect(operation).toMatchObject({
    descriptor: { name: 'opera_steps.operation.duration', unit: 's' },
    dataPoints: [{ attributes: labels, value: { count: 2 } }],
  });
  expect(step?.dataPoints).toMatchObject([{ attributes: { ...labels, 'opera_steps.step': 'wait' } }]);
  const { min } = step?.dataPoints[0]?.value as { min: number };
  expect(min).toBeGreaterThan(0.015);
  expect(min).toBeLessThan(15);
});

it("labels a failure's duration with its error.type, up to a hundred different ones", async () => {
  class Pay {
    @Step() charge({ params, fail }: OperationContext<{ code?: string }>) {
      if (!params.code) throw new RangeError('no');
      fail('card', 'was declined', params);
    }
  }
  await runner.run(Pay, {});
  for (let order = 0; order < 110; order++) await runner.run(Pay, { code: `declined_${order}` });

  const histograms = (await reader.collect()).resourceMetrics.scopeMetrics[0]?.metrics ?? [];
  expect(histograms).toHaveLength(2);
  for (const { dataPoints } of histograms) {
    const types = dataPoints.map(({ attributes }) => attributes['error.type']);
    expect([types[0], types[1], types.at(-1), types.length]).toEqual(['RangeError', 'declined_0', '_OTHER', 101]);
  }
});

it("puts the run's trace and span ids in its log record, and none without an SDK", async () => {
  const { runId } = await runner.run(Ping);
  const { traceId, spanId } = spanNamed('Ping')?.spanContext() ?? {};
  expect(entries[0]?.operaSteps).toMatchObject({ traceId, spanId });
  expect(spanNamed('Ping')?.attributes['opera_steps.run_id']).toBe(runId);

  trace.disable();
  await new OperationRunner({ instrumentation: openTelemetry(), logger: (entry) => entries.push(entry) }).run(Ping);
  expect(entries[1]?.operaSteps).not.toHaveProperty('traceId');
});

it('makes spans when the SDK starts later through another copy of the API, as in an ES module', async () => {
  trace.disable();
  const early = new OperationRunner({ instrumentation: openTelemetry() });
  await early.run(Ping);
  jest.isolateModules(() => {
    const copy = jest.requireActual<{ trace: typeof trace }>('@opentelemetry/api');
    expect(copy.trace).not.toBe(trace);
    copy.trace.setGlobalTracerProvider(
      new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
    );
  });
  await early.run(Ping);
  expect(exporter.getFinishedSpans().map(({ name }) => name)).toEqual(['Ping.ping', 'Ping']);
});

it('carries the trace to a background run through plain JSON', async () => {
  const instrumentation = openTelemetry();
  const job = trace.getTracer('test').startActiveSpan('request', (span) => {
    span.end();
    return JSON.stringify(instrumentation.capture?.());
  });
  await context.with(ROOT_CONTEXT, () => instrumentation.restore?.(JSON.parse(job), () => runner.run(Ping)));
  expect(parents().Ping).toBe('request');
});
