/*
 * Gives an inner run an identity that is the same when its step is repeated: the calling step, the operation's name,
 * and its `key` or else its params. Its position among the step's calls would not do, because the first attempt changes
 * the data from which the step decides what to call. Idempotency keys and the commit log's keys derive from it.
 */
import { inspect } from 'node:util';
import { typeError } from '../../support/errors';
import { now } from '../../trace/span';
import type { Call } from '../call';
import { statusOf } from '../frame';
import { descend, type Effect, effectAt, isStanding, tagged } from '../lineage';
import type { Run } from '../run';
import { CallHistory, type CallGroup, type CallRecord } from './call-history';
import { digestOf, hashOf } from './params-digest';
import { fieldsOf, summarize } from './params-summary';

/**
 * Numbers the calls of one step that have the same operation and the same key or params, so that each has its own
 * identity. A number that is given back goes to the next such call.
 */
export class Occurrences {
  /** For each block's path, how many commits the step's failed inner runs have made that no rollback has undone. */
  readonly usedCommits: Map<string, number> = new Map();
  // Keyed by numbers, which take a fraction of the memory of strings in a loop of many calls.
  readonly #counts = new Map<number, number>();
  readonly #free = new Map<number, number[]>();
  readonly #failures = new Map<number, number>();

  take(call: number): number {
    const free = this.#free.get(call);
    if (free?.length === 1) this.#free.delete(call);
    const count = this.#counts.get(call) ?? 0;
    if (!free) this.#counts.set(call, count + 1);
    return free?.pop() ?? count;
  }

  giveBack(call: number, occurrence: number, hasFailed: boolean): void {
    if (hasFailed) this.#failures.set(call, this.failuresOf(call) + 1);
    if (occurrence === 0 && this.#counts.get(call) === 1) return void this.#counts.delete(call);
    this.#free.set(
      call,
      [...(this.#free.get(call) ?? []), occurrence].sort((a, b) => b - a),
    );
  }

  failuresOf(call: number): number {
    return this.#failures.get(call) ?? 0;
  }
}

export interface Identity {
  /** A hash of the operation's name and its key or params. Calls with the same hash are called equal. */
  readonly call: number;
  readonly occurrence: number;
  /** How often an equal call has failed in this attempt. */
  readonly failures: number;
  readonly isKeyed: boolean;
  /** Present if the run has no key, and its step may be repeated. */
  readonly record: CallRecord | undefined;
  /**
   * An earlier attempt's call that was cut short and has not been matched. It may be the same work under another
   * idempotency key, so this run is halted if it reads its own.
   */
  mayRepeat?: CallRecord;
  /** It has committed, started a run or read its idempotency key, itself or through its inner runs. */
  hasEffect: boolean;
  /** It has committed a block that has no rollback, and that no commit log will replay. */
  hasUnloggedPivot?: boolean;
  /** The commits that it and its inner runs have made, each with the path of its block. */
  readonly commits: (readonly [block: string, effect: Effect])[];
}

function keyTextOf(key: unknown, { operation }: Run): string {
  if ((typeof key === 'string' && key !== '') || typeof key === 'bigint' || Number.isFinite(key)) return String(key);
  throw typeError(`The key of ${operation} must be a string or a number, not ${inspect(key, { depth: 0 })}.`);
}

function declaredKeyOf({ compiled, input }: Run): unknown {
  const { key } = compiled.plan?.options ?? {};
  return key && (compiled.method ? key(...(input as unknown[])) : key(input));
}

/**
 * A deploy may give a call a key between two attempts. The call then keeps the identity that it had without one, if its
 * params are the same, or the fields that hold the key are.
 */
function earlierIdOf(run: Run, key: string, group: CallGroup, since: number): string | undefined {
  const id = `${digestOf(run.input, since)}.0`;
  if (group.unmatched.has(id)) return id;
  return group.withFields(fieldsOf(summarize(run.input)).filter(([, value]) => value === key))?.id;
}

function failedRunKeyOf({ operation, input, root }: Run): string {
  const since = Date.now() - (root.frame.span ? now() - root.frame.span.start + 1 : 0);
  return operation + digestOf(input, since);
}

/** Where a step cannot be repeated, its calls go by position, and params are compared only once a call has failed. */
export function noteFailedRun(run: Run, caller: Call): void {
  if (!caller.frame.repeat) (caller.extras.failedRuns ??= new Map()).set(failedRunKeyOf(run), run);
}

/** Gives the run the idempotency keys of an equal call that failed. The tag keeps the ids of their starts apart. */
function takeOverFailedRun(run: Run, caller: Call): void {
  const { failedRuns, started } = caller.extras;
  if (!failedRuns?.size) return;
  const key = failedRunKeyOf(run);
  const segment = failedRuns.get(key)?.lineage.path.slice(caller.lineage.path.length + 1);
  failedRuns.delete(key);
  if (segment) run.lineage = tagged(descend(caller.lineage, segment, run.shared.generations), String(started));
}

/**
 * Sets the inner run's identity. A run with no key whose step can never be repeated gets none, and nor does any run
 * under `isPositional`: the order of the calls identifies those. Throws for a bad key.
 */
export function identify(run: Run, caller: Call, givenKey: unknown): void {
  const key = givenKey === undefined ? declaredKeyOf(run) : givenKey;
  const { repeat } = caller.frame;
  if (key === undefined && !repeat) return takeOverFailedRun(run, caller);
  if (repeat) (caller.extras.operations ??= new Set()).add(run.operation);
  const keyText = key === undefined ? undefined : keyTextOf(key, run);
  const { shared, input } = run;
  if (shared.isPositional) return;

  const name = `${caller.extras.isCondition ? 'if ' : ''}${run.operation}`;
  const group = `${caller.lineage.path}/${name}`;
  const digest = keyText === undefined ? digestOf(input, repeat?.since ?? 0) : hashOf(`key ${keyText}`);
  const call = Buffer.from(hashOf(name + digest), 'base64url').readUIntBE(0, 6);
  const occurrences = (caller.extras.occurrences ??= new Occurrences());
  const occurrence = occurrences.take(call);

  const earlier = repeat && shared.calls?.group(group, repeat.id, shared.generations);
  const hasGainedKey = keyText !== undefined && occurrence === 0 && earlier !== undefined && earlier.unmatched.size > 0;
  const earlierId = hasGainedKey ? earlierIdOf(run, keyText, earlier, repeat?.since ?? 0) : undefined;
  const id = earlierId ?? `${digest}.${occurrence}`;
  const { path } = (run.lineage = descend(caller.lineage, `${name}(${id})`, shared.generations));

  const isKeyed = keyText !== undefined;
  const record = isKeyed ? undefined : { group, path, id, summary: summarize(input), effects: NO_EFFECTS };
  const failures = occurrences.failuresOf(call);
  run.identity = { call, occurrence, failures, isKeyed, record, hasEffect: false, commits: [] };
  if (earlierId) earlier?.unmatched.delete(earlierId);
  if (record) shared.calls ??= new CallHistory();
  if (repeat && failures > 0) run.frame.repeat = { ...repeat, isFirst: false };
}

const NO_EFFECTS: readonly Effect[] = Object.freeze([]);

/**
 * This run and the inner runs that enclose it, the innermost first and without the outermost run. The list stops at a
 * run that a rollback or a hook called.
 */
export function runsAbove(run: Run): Run[] {
  const { caller } = run;
  if (!caller) return [];
  return caller.frame.isDeferred ? [run] : [run, ...runsAbove(caller.run)];
}

/** Whether the run was cut short by an exception or an abort, so that another attempt might complete it. */
export function isInterrupted({ frame }: Run): boolean {
  return frame.halted && ['crashed', 'aborted'].includes(statusOf(frame.recorded));
}

/** Notes that the run, and so each run above it, has done something that must not be done twice. */
export function noteEffect(run: Run, effect: Effect | undefined): void {
  const { calls, generations } = run.shared;
  for (const { identity, lineage } of runsAbove(run)) {
    if (identity) identity.hasEffect = true;
    if (effect) calls?.addEffect(lineage.path, effect, () => effectAt(lineage.path, generations));
  }
}

/**
 * The number of the block's next commit, which goes into its key. If a call commits and then fails, an equal call in
 * the same attempt must commit again instead of replaying, so it gets the next number.
 */
export function commitNumberOf(run: Run, block: string): number {
  return runsAbove(run).reduce((sum, { caller }) => sum + (caller?.extras.occurrences?.usedCommits.get(block) ?? 0), 0);
}

/**
 * A call that failed or did nothing gives its identity to the next equal call. Otherwise a step that retries by hand
 * would count its tries differently when it is repeated, and do the work again under another identity.
 */
export function releaseIdentity(
  run: Run,
  { call, occurrence, record, hasEffect, commits, hasUnloggedPivot }: Identity,
): void {
  const { frame, shared } = run;
  const caller = run.caller as Call;
  const occurrences = caller.extras.occurrences as Occurrences;
  if (record) shared.calls?.end(record);
  const hasLeftWork = hasEffect || (frame.journal?.undo.length ?? 0) + (frame.journal?.hooks.length ?? 0) > 0;
  if (frame.halted || !hasLeftWork) occurrences.giveBack(call, occurrence, frame.halted);

  const isLostOnRetry = isInterrupted(run) || frame.journal?.undo.length || frame.journal?.hooks.length;
  caller.frame.repeat?.unlogged?.reached(run.lineage.path);
  if (hasUnloggedPivot) caller.extras.lastUnloggedPivot = run;
  if (hasUnloggedPivot && isLostOnRetry) caller.frame.repeat?.unlogged?.addRun(run);

  for (const commit of commits) {
    const [block, effect] = commit;
    if (!isStanding(effect, shared.generations)) continue;
    if (frame.halted) occurrences.usedCommits.set(block, (occurrences.usedCommits.get(block) ?? 0) + 1);
    if (!caller.frame.isDeferred) caller.run.identity?.commits.push(commit);
  }
}
