import type { Attributes } from '@opentelemetry/api';
import type { Unit } from '../../core/src/index';
import { isBlockKind } from '../../core/src/internal/otel';

export const SCOPE = 'opera-steps';

/** `PlaceOrder`, `PlaceOrder.charge`, `PlaceOrder transaction`. */
export function spanNameOf({ kind, name, operation }: Unit): string {
  if (kind === 'operation') return name;
  return isBlockKind(kind) || kind === 'attempt' ? `${operation} ${kind}` : `${operation}.${name}`;
}

/** Names from the plan only, so that they are few enough to label a metric. */
export function attributesOf({ kind, name, operation }: Unit): Attributes {
  if (kind === 'operation') return { 'opera_steps.operation': name };
  return { 'opera_steps.operation': operation, 'opera_steps.step': name, 'opera_steps.kind': kind };
}
