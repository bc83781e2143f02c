import fc from 'fast-check';

/** How long a method takes: not at all, some microtasks, or a turn of the event loop. */
export type Pace = 'sync' | 'tick' | 'ticks' | 'turn';

export type StepFault =
  'none' | 'throw' | 'addError' | 'addException' | 'fail' | 'false' | 'conflict' | 'finish' | 'abort';

export type TransactionFault = 'none' | 'begin' | 'commit' | 'conflict' | 'lost';

export interface HookSpec {
  pace: Pace;
  throws: boolean;
}

export interface InnerSpec {
  operations: OperationSpec[];
  result: 'returned' | 'unwrapped' | 'tolerated';
}

export interface StepSpec {
  type: 'step' | 'validate' | 'finishIf' | 'innerOperation';
  pace: Pace;
  /** One for each call of the method in a run. Later calls have none. */
  faults: StepFault[];
  option: 'none' | 'skipped' | 'retry' | 'timeout';
  rollback?: HookSpec & { undoes: 'database' | 'external' };
  /** Queued with `ctx.afterCommit`. */
  callback?: HookSpec;
  inner?: InnerSpec;
}

export interface BlockSpec {
  type: 'transaction' | 'success' | 'parallel' | 'within' | 'benchmark';
  children: NodeSpec[];
  retry?: boolean;
  independent?: boolean;
  /** One for each time that the transaction is opened. */
  faults?: TransactionFault[];
  concurrency?: number;
}

export type NodeSpec = StepSpec | BlockSpec | (HookSpec & { type: 'afterCommit' });

export interface OperationSpec {
  nodes: NodeSpec[];
  around?: HookSpec;
  before?: HookSpec;
  after?: HookSpec;
  always?: HookSpec;
  /** A `@Rollback()` with no step's name. */
  rollback?: HookSpec;
}

/** Shrinks towards `usual`, which is `odds` times as likely as all the others together. */
function mostly<Usual, const Other>(usual: Usual, odds: number, other: fc.Arbitrary<Other>) {
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(usual), weight: odds },
    { arbitrary: other, weight: 1 },
  );
}

const pace = fc.constantFrom<Pace>('sync', 'tick', 'ticks', 'turn');
const hookFields = { pace, throws: mostly(false, 9, fc.constant(true)) };
const hook = fc.record(hookFields);

const stepFault = fc.constantFrom<StepFault>(
  ...(['throw', 'throw', 'addError', 'addException', 'fail', 'false', 'conflict', 'conflict', 'finish'] as const),
  'abort',
);
const transactionFault = fc.constantFrom<TransactionFault>('commit', 'conflict', 'conflict', 'begin', 'lost');

function step(depth: number): fc.Arbitrary<StepSpec> {
  const inner = () =>
    fc.record({
      operations: fc.array(operation(depth - 1), { minLength: 1, maxLength: 2 }),
      result: fc.constantFrom('returned', 'unwrapped', 'tolerated', 'tolerated'),
    });
  return fc.record({
    type: mostly('step' as const, 2, fc.constantFrom('validate', 'finishIf', 'innerOperation')),
    pace,
    faults: mostly([], 6, fc.array(stepFault, { minLength: 1, maxLength: 2 })),
    option: mostly('none' as const, 3, mostly('retry' as const, 4, fc.constantFrom('skipped', 'timeout'))),
    rollback: fc.option(fc.record({ ...hookFields, undoes: fc.constantFrom('external', 'database') }), {
      nil: undefined,
    }),
    callback: mostly(undefined, 2, hook),
    inner: depth > 0 ? mostly(undefined, 2, inner()) : fc.constant(undefined),
  });
}

function nodes(depth: number, nesting: number, minLength = 1): fc.Arbitrary<NodeSpec[]> {
  const leaf = fc.oneof(
    { arbitrary: step(depth), weight: 7 },
    { arbitrary: fc.record({ type: fc.constant('afterCommit' as const), ...hookFields }), weight: 1 },
  );
  if (nesting === 0) return fc.array(leaf, { minLength, maxLength: 2 });

  const children = nodes(depth, nesting - 1);
  const transaction = fc.record({
    type: fc.constant('transaction' as const),
    children,
    retry: fc.boolean(),
    independent: mostly(false, 5, fc.constant(true)),
    faults: mostly([], 4, fc.array(transactionFault, { minLength: 1, maxLength: 2 })),
  });
  const parallel = fc.record({
    type: fc.constant('parallel' as const),
    children: nodes(depth, nesting - 1, 2),
    concurrency: mostly(undefined, 3, fc.constantFrom(1, 2)),
  });
  const plain = fc.record({ type: fc.constantFrom('success', 'success', 'within', 'benchmark'), children });
  const node = fc.oneof(
    { withCrossShrink: true },
    { arbitrary: leaf, weight: 6 },
    { arbitrary: transaction, weight: 3 },
    { arbitrary: parallel, weight: 1 },
    { arbitrary: plain, weight: 2 },
  );
  return fc.array(node, { minLength, maxLength: 3 });
}

const operation: (depth: number) => fc.Arbitrary<OperationSpec> = fc.memo((depth) =>
  fc.record({
    nodes: nodes(depth, depth > 0 ? 2 : 1),
    around: mostly(undefined, 5, hook),
    before: mostly(undefined, 5, hook),
    after: mostly(undefined, 5, hook),
    always: mostly(undefined, 1, hook),
    rollback: mostly(undefined, 5, hook),
  }),
);

/** An operation with its faults, and with inner operations down to two levels. */
export const scenarios: fc.Arbitrary<OperationSpec> = fc.oneof(operation(0), operation(1), operation(2));
