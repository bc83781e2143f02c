import type { TraceNode } from '../../src/index';
import { callersOf, canBeUndone, chainOf, halted, reasonsToUndo, rolledBack } from './fate';
import type { Call, QueuedHook, Run, World } from './world';

/** Yields a sentence for each way in which the world breaks the rule. */
type Rule = (world: World) => Iterable<string>;

const labelOf = (call: Call) => `${call.run.label}.${call.name} (started at ${call.startedAt})`;
const lostCommit = (world: World) => world.transactions.some(({ state }) => state === 'unknown');
const aborted = (world: World) => world.controller.signal.aborted;
const inBlock = (call: Call, type: string) => call.blocks.some((block) => block.type === type);
const hasNeighbours = (call: Call) =>
  [call, ...callersOf(call.run)].some(
    (each) => inBlock(each, 'parallel') || (each !== call && each.spec.inner!.operations.length > 1),
  );

const mayBeGivenUp = (run: Run) => callersOf(run).some((caller) => caller.givenUp);

/** After a COMMIT with no answer, rollbacks are held. */
function allows(owed: number, times: number, held: boolean, run: Run): boolean {
  return times === owed || (held && times < owed) || (times === 1 && mayBeGivenUp(run));
}

function* undoneAsOwed(world: World, everything: boolean): Iterable<string> {
  const held = lostCommit(world);
  for (const call of world.calls) {
    const doomed = everything || call.late || reasonsToUndo(call.run, call.transaction).length > 0;
    const owed = canBeUndone(call) && doomed ? 1 : 0;
    const times = call.undone.length;
    if (!allows(owed, times, held, call.run)) yield `${labelOf(call)} was undone ${times} times, not ${owed}`;
  }
  for (const run of world.runs) {
    const doomed = everything || reasonsToUndo(run, run.caller?.transaction).length > 0;
    const didWork = world.calls.some((call) => call.run === run);
    const owed = run.spec.rollback && didWork && !halted(run) && doomed ? 1 : 0;
    const times = run.undone.length;
    if (!allows(owed, times, held, run)) yield `${run.label} was undone whole ${times} times, not ${owed}`;
  }
}

const undoneOnceWhenHalted: Rule = (world) => undoneAsOwed(world, false);

/** What holds once `result.rollback()` has been called on a run that did not halt. */
export const allUndoneOnce: Rule = (world) => undoneAsOwed(world, true);

const undoneNewestFirst: Rule = function* (world) {
  const undone = world.calls.filter((call) => call.undone.length > 0 && !call.late && !mayBeGivenUp(call.run));
  for (const older of undone) {
    const [reason] = reasonsToUndo(older.run, older.transaction);
    for (const newer of undone) {
      // The runner hears of a branch's end some microtasks late, so between branches only a clear lead counts.
      const clearly = newer.spec.pace === 'turn' || !(hasNeighbours(older) && hasNeighbours(newer));
      const isNewer = (older.endedAt! < newer.startedAt && clearly) || callersOf(older.run).includes(newer);
      const together = reasonsToUndo(newer.run, newer.transaction).includes(reason!);
      const abandoned = callersOf(newer.run).some((caller) => caller.late);
      if (isNewer && together && !abandoned && older.undone[0]! < newer.undone[0]!) {
        yield `${labelOf(older)} was undone before the newer ${labelOf(newer)}`;
      }
    }
  }
};

const undoneAfterTheTransaction: Rule = function* (world) {
  for (const call of world.calls) {
    const outermost = chainOf(call.transaction).at(-1);
    if (!outermost || call.undone.length === 0) continue;
    if (call.undone[0]! < outermost.endedAt!) yield `${labelOf(call)} was undone before its transaction ended`;
    const runs = [call, ...callersOf(call.run)].filter((each) => chainOf(each.transaction).includes(outermost));
    const haltedInside = runs.slice(0, -1).some((each) => halted(each.run));
    if (outermost.state === 'unknown' && !rolledBack(call.transaction) && !haltedInside && !call.late) {
      yield `${labelOf(call)} was undone though it may be committed`;
    }
  }
};

/** How often a hook may run: `[least, most]`. */
function timesDue(world: World, { run, call, transaction }: QueuedHook): [number, number] {
  if (call?.retried) return [0, 0];
  const outermost = chainOf(transaction).at(-1);
  if (!outermost) return reasonsToUndo(run, undefined).length > 0 ? [0, 0] : [call?.late ? 0 : 1, 1];
  if (outermost.state !== 'committed' || rolledBack(transaction)) return [0, 0];

  const inside = callersOf(run).filter((caller) => chainOf(caller.transaction).includes(outermost));
  const innerRuns = [run, ...inside.map((caller) => caller.run)].slice(0, -1);
  if (innerRuns.some(halted)) return [0, 0];
  // A branch beside the transaction, or an abort, may halt its run just before or just after the COMMIT.
  const owner = inside.at(-1)?.run ?? run;
  const raced = aborted(world) || world.calls.some((each) => each.run === owner && inBlock(each, 'parallel'));
  return [halted(owner) && raced ? 0 : 1, 1];
}

const hooksFollowCommits: Rule = function* (world) {
  for (const hook of world.hooks) {
    const [due, most] = timesDue(world, hook);
    const least = hook.call?.givenUp || mayBeGivenUp(hook.run) ? 0 : due;
    const times = hook.ran.length;
    if (times < least || times > most) yield `${hook.label} ran ${times} times, not ${times < least ? least : most}`;
    if (times === 0) continue;
    if (hook.ran[0]! < (chainOf(hook.transaction).at(-1)?.endedAt ?? 0)) yield `${hook.label} ran before the COMMIT`;
    if (hook.ran[0]! > world.runs[0]!.endedAt! && !aborted(world)) yield `${hook.label} ran after run() resolved`;
  }
};

const alwaysRunsOnceAndLast: Rule = function* (world) {
  for (const run of world.runs.filter(({ spec }) => spec.always)) {
    if (run.always.length !== 1) yield `@Always of ${run.label} ran ${run.always.length} times`;
  }
  const [last] = world.runs[0]!.always;
  if (last === undefined || world.calls.some((call) => call.late)) return;
  const times = [...world.calls.flatMap((call) => call.undone), ...world.hooks.flatMap((hook) => hook.ran)];
  if (times.some((time) => time > last)) yield 'a rollback or a hook ran after the outermost @Always';
};

const failuresCount: Rule = function* (world) {
  if (world.faults === 0 && !world.runs[0]!.result!.success) yield 'the run failed with no fault';
  for (const call of world.calls.filter(({ outcome, retried }) => outcome === 'failed' && !retried)) {
    if (inBlock(call, 'transaction')) {
      if (!rolledBack(call.transaction)) yield `${labelOf(call)} failed, and its transaction did not roll back`;
    } else if (inBlock(call, 'success') ? call.run.result!.success : !halted(call.run)) {
      yield `${labelOf(call)} failed, and its run is ${call.run.result!.status}`;
    }
  }
  for (const call of world.calls.filter((each) => inBlock(each, 'transaction') && !halted(each.run))) {
    const last = world.calls.filter((each) => each.run === call.run && each.name === call.name).at(-1);
    const own = chainOf(call.transaction).filter((each) => !chainOf(call.run.caller?.transaction).includes(each));
    const retries = call.blocks.some((block) => block.retry);
    if (call === last && !retries && own.some(({ state }) => state === 'rolledBack' || state === 'unknown')) {
      yield `${call.run.label} did not halt, though the transaction of ${call.name} did not commit`;
    }
  }
};

const nodesOf = (node: TraceNode): TraceNode[] => [node, ...node.children.flatMap(nodesOf)];

const traceAgreesWithTheDatabase: Rule = function* (world) {
  const { result, endedAt } = world.runs[0]!;
  const nodes = nodesOf(result!.trace!);
  for (const name of world.transactionFaults.keys()) {
    for (const state of ['committed', 'unknown']) {
      const real = world.transactions.filter((each) => each.name === name && each.state === state).length;
      const shown = nodes.filter((node) => node.kind === 'transaction' && node.name === name && node.outcome === state);
      if (shown.length !== real) yield `${name} was ${state} ${real} times, and ${shown.length} by the trace`;
    }
  }
  const open = world.transactions.find((each) => !(each.endedAt! < endedAt!));
  if (open) yield `${open.name} had not ended when run() resolved`;
  if (world.calls.some((call) => call.late)) return;
  const undone = [...world.calls, ...world.runs].flatMap((each) => each.undone).length;
  const shown = nodes.filter((node) => node.kind === 'rollback' && node.outcome !== 'skipped').length;
  if (shown !== undone) yield `${undone} rollbacks ran, and ${shown} by the trace`;
};

export const RULES: readonly Rule[] = [
  (world) => world.violations,
  undoneOnceWhenHalted,
  undoneNewestFirst,
  undoneAfterTheTransaction,
  hooksFollowCommits,
  alwaysRunsOnceAndLast,
  failuresCount,
  traceAgreesWithTheDatabase,
];
