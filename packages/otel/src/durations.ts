import { type Histogram, type MeterProvider, metrics } from '@opentelemetry/api';
import type { Unit } from '../../core/src/index';
import { attributesOf, SCOPE } from './naming';

/** The SDK's default buckets are made for milliseconds, and would put every run in the first. */
const BUCKET_SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

type RecordDuration = (unit: Unit, outcome: string, milliseconds: number) => void;

export function durationRecorder(given: MeterProvider | undefined): RecordDuration {
  let made: { provider: MeterProvider; operation: Histogram; step: Histogram } | undefined;

  return (unit, outcome, milliseconds) => {
    // A meter taken before the SDK starts stays silent for ever.
    const provider = given ?? metrics.getMeterProvider();
    if (made?.provider !== provider) {
      made = {
        provider,
        operation: histogram(provider, 'opera_steps.operation.duration', 'Duration of runs of an operation.'),
        step: histogram(provider, 'opera_steps.step.duration', 'Duration of steps, blocks, hooks and rollbacks.'),
      };
    }
    const attributes = { ...attributesOf(unit), 'opera_steps.outcome': outcome };
    made[unit.kind === 'operation' ? 'operation' : 'step'].record(milliseconds / 1000, attributes);
  };
}

function histogram(provider: MeterProvider, name: string, description: string): Histogram {
  const advice = { explicitBucketBoundaries: BUCKET_SECONDS };
  return provider.getMeter(SCOPE).createHistogram(name, { description, unit: 's', advice });
}
