/**
 * For the `setupFiles` of jest or vitest. Unit tests build services by hand or in a testing module without
 * OperationsModule, where their `@Operation` methods would have no runner. This gives them one.
 * @module
 */
import { OperationRunner, type TransactionAdapter } from '../../core/src/index';
import { attachmentTo, setDefaultAttachment, settingsBehind } from '../../core/src/internal/testing';
import { recordingAdapter } from './recording-adapter';

// Every name in `@Transaction({ adapter })` gets an adapter. An object that has `transaction` would be taken for one.
const transaction = new Proxy<Record<string, TransactionAdapter>>(Object.create(null) as never, {
  get: (adapters, name: string) => (name === 'transaction' ? undefined : (adapters[name] ??= recordingAdapter())),
});
const settings = settingsBehind(new OperationRunner({ transaction }));

// Like its transactions, this runner's locks and idempotency keys are only stand-ins: every call runs.
const nothing = (): Promise<void> => Promise.resolve();
settings.engine.leases = () => ({
  claimKey: () => Promise.resolve(true),
  lock: nothing,
  aroundRollback: async (_frame, rollback) => void (await rollback()),
  guard: () => undefined,
  end: nothing,
});

setDefaultAttachment(attachmentTo(() => settings));
