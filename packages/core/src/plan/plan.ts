import type {
  OperationOptions,
  ParallelOptions,
  RollbackOptions,
  TransactionBlockOptions,
  ValidateOptions,
} from './options';
import type { Schema } from '../validation/schema';

export type StepKind = 'step' | 'validate' | 'innerOperation' | 'finishIf' | 'afterCommit';
export type HookKind = 'around' | 'before' | 'after' | 'always' | 'rollback';
export type BlockKind = 'transaction' | 'success' | 'benchmark' | 'within' | 'parallel';

/** A `@Rollback` method in a plan. */
export interface PlanRollback {
  /** The method's name. */
  readonly name: string;
  readonly options: Readonly<RollbackOptions>;
}

/** A step in a plan. */
export interface PlanStep {
  readonly kind: StepKind;
  readonly name: string;
  readonly options: Readonly<ValidateOptions>;
  readonly schema?: Schema;
  readonly rollback?: PlanRollback;
}

/** A block in a plan, such as a transaction, with the steps inside it. */
export interface PlanBlock {
  readonly kind: BlockKind;
  /** The name it was given, or else its steps' names joined by `-`. */
  readonly name: string;
  readonly options: Readonly<TransactionBlockOptions & ParallelOptions>;
  readonly steps: readonly PlanNode[];
}

/** A step or a block in a plan. */
export type PlanNode = PlanStep | PlanBlock;

/** What an operation will do, in order. Hooks are listed by method name. */
export interface Plan {
  readonly name: string;
  readonly options: Readonly<OperationOptions>;
  readonly around: readonly string[];
  readonly before: readonly string[];
  readonly steps: readonly PlanNode[];
  readonly after: readonly string[];
  readonly always: readonly string[];
  /** Undoes the whole operation. */
  readonly rollback?: PlanRollback;
}

export function isBlock(node: PlanNode): node is PlanBlock {
  return 'steps' in node;
}

/** The nodes and all that they hold, parents first. */
export function flatten(nodes: readonly PlanNode[]): PlanNode[] {
  return nodes.flatMap((node) => (isBlock(node) ? [node, ...flatten(node.steps)] : node));
}
