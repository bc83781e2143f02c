import assert from 'node:assert/strict';
import { trace } from '@opentelemetry/api';
import { OperationRunner } from 'opera-steps';
import { openTelemetry } from 'opera-steps/otel';
import { Total } from './order.mjs';

async function main() {
  const names = [];
  const silent = trace.getTracer('silent');
  const startActiveSpan = (name, ...rest) => names.push(name) && silent.startActiveSpan(name, ...rest);
  const instrumentation = openTelemetry({ tracerProvider: { getTracer: () => ({ startActiveSpan }) } });
  // Instrumentation that fails is only warned of.
  process.on('warning', assert.ifError);

  const result = await new OperationRunner({ instrumentation, logger() {} }).run(Total, { lines: [{ cents: 2 }] });
  assert.equal(result.unwrap(), 200);
  assert.equal(names.length, 3);
}
main();
