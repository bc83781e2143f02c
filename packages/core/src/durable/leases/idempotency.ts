import { inspect } from 'node:util';
import type { HaltStatus } from '../../result/failure';
import { reviveFailure } from '../../result/stored-failure';
import { untilAborted } from '../../run/cancellation';
import { digestOf } from '../../run/identity/params-digest';
import type { Run } from '../../run/run';
import { randomUUID } from '../../support/crypto';
import { typeError, withCode } from '../../support/errors';
import { assignOwn } from '../../support/objects';
import { DurableRun } from '../durable-run';
import { CANNOT_RESUME } from '../errors';
import { unpack } from '../serialization/codec';
import type { StoredResult } from '../serialization/stored-result';
import type { CheckpointStore } from '../store';
import { fitsLength, type Holder, leaseIdOf, MAX_NAME_LENGTH } from './holder';
import { KEY_VERSION, KeyCheckpoints, type KeyRow, type KeySummary } from './key-checkpoints';
import { checkUniqueName } from './known-operations';
import { fail, poll, waitFor, waitForTurn } from './waiting';

const STEP = 'idempotencyKey';

/** The id of the key's row. A bad string may come from a client, so it is `invalid`. Other bad values crash. */
export function idOfKey({ operation, frame }: Run, key: unknown): string | undefined {
  if (typeof key !== 'string') {
    throw typeError(`The idempotency key of ${operation} must be a string, not ${inspect(key, { depth: 0 })}.`);
  }
  if (key !== '' && fitsLength(key)) return leaseIdOf('key', operation, key);
  const message = `The idempotency key must have 1 to ${MAX_NAME_LENGTH} characters.`;
  return void fail(frame, STEP, message, { code: 'invalid_idempotency_key' }, 'invalid');
}

function replay(run: Run, packed: string): void {
  const { frame, shared } = run;
  const { status, failures, output, finished, information = {}, state = {}, ...stored } = unpack<StoredResult>(packed);
  const halts = status !== 'ok' && status !== 'partial';
  Object.assign(shared, { runId: stored.runId, hasKey: true, isReplayed: true });
  [run.output, frame.finished] = [output, finished];
  run.addInformation(information);
  assignOwn(run.state, state);
  run.executed.splice(0, Infinity, ...(stored.executions ?? []));
  for (const failure of failures)
    frame.record({ failure: reviveFailure(failure), status: status as HaltStatus, halts });
  frame.span?.open('replay', STEP).close('skipped', 'the Result of an earlier run with this key');
}

/**
 * Takes the run's key, waiting while another run has it, and returns the store in which the run then keeps its progress.
 * If there is none, the run has its Result already: an earlier run's, or a failure.
 */
export async function claimKey(
  run: Run,
  id: string,
  holder: Holder,
  job: CheckpointStore | undefined,
): Promise<KeyCheckpoints | undefined> {
  checkUniqueName(run);
  const { frame, shared } = run;
  // The id is new even on a worker, because a job that comes back must not reuse the keys of steps that it has undone.
  const own: KeySummary = { version: KEY_VERSION, runId: randomUUID(), params: digestOf(run.input, Infinity) };
  let row: KeyRow | undefined;

  const decide = (summary: KeySummary, data: string): boolean => {
    if (summary.version > KEY_VERSION) {
      throw withCode(
        'cannot_resume',
        new Error(`The key's row has format ${summary.version}. This opera-steps reads up to ${KEY_VERSION}.`),
      );
    }
    if (summary.params !== own.params && !summary.isReusable) {
      const message = 'This idempotency key has been used with other params.';
      fail(frame, STEP, message, { code: 'idempotency_mismatch', httpStatus: 422 });
    } else if (summary.next === 'replay') replay(run, data);
    else if (!holder.held.has(id)) return false;
    else row = { id, summary, data };
    return true;
  };
  const attempt = async (): Promise<boolean> => {
    const [[, , summary, data = ''] = []] = await holder.claim([id], JSON.stringify(own));
    if (summary === undefined) return false;
    try {
      return !frame.cancellation?.aborted && decide(JSON.parse(summary) as KeySummary, data);
    } catch (thrown) {
      frame.crash('resume', thrown, CANNOT_RESUME);
      return true;
    } finally {
      if (!row) await holder.write(id, { summary, offset: data.length, data: '', leave: 'free' });
    }
  };

  // The first try does not wait for its turn, so that a request with other params is refused at once.
  if (!(await untilAborted(frame.cancellation, attempt()))) {
    await waitFor(frame, STEP, holder.database.log.options.wait, job, async (deadline) => {
      const turn = holder.database.queues.join(id);
      try {
        return (await waitForTurn(turn, deadline)) && (await poll(deadline, attempt));
      } finally {
        turn.leave();
      }
    });
  }
  if (!row) return undefined;
  if (row.summary.params !== own.params) {
    await holder.write(id, { summary: JSON.stringify(own), offset: 0, data: '' });
    row = { id, summary: own, data: '' };
  }
  const store = new KeyCheckpoints(run, holder, row, row.summary.runId !== own.runId, job);
  Object.assign(shared, { runId: row.summary.runId, hasKey: true });
  run.lineage = { path: '', seed: run.runId };
  shared.interceptor = new DurableRun(run, store, job ? undefined : shared.interceptor);
  // A cancel assumes that a job with no checkpoint has nothing to undo, so an empty one is saved.
  await job?.save({});
  return store;
}
