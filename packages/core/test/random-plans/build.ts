import * as opera from '../../src/index';
import {
  type Built,
  type Ctx,
  hookBody,
  type Method,
  outsideBody,
  queueHook,
  rollbackMethod,
  stepMethod,
  undoBody,
} from './methods';
import type { BlockSpec, HookSpec, NodeSpec, OperationSpec, StepSpec } from './scenario';
import type { World } from './world';

interface Block {
  spec: BlockSpec;
  decorator: unknown;
}

const KINDS = {
  step: opera.Step,
  validate: opera.Validate,
  finishIf: opera.FinishIf,
  innerOperation: opera.InnerOperation,
};

const OPTIONS = { none: {}, skipped: { if: () => false }, retry: { retry: { attempts: 3 } }, timeout: { timeout: 1 } };

const isBlock = (node: NodeSpec): node is BlockSpec => 'children' in node;
const hasStep = (node: NodeSpec): boolean =>
  isBlock(node) ? node.children.some(hasStep) : node.type !== 'afterCommit';

/** Turns a scenario into a decorated class, and writes the source that a person would have typed for it. */
class Builder {
  readonly Class: new () => object = class {};
  readonly #lines: string[] = [];
  #names = 0;
  #lastSuccess: Block | undefined;

  constructor(
    private readonly world: World,
    private readonly name: string,
    private readonly source: string[],
  ) {
    Object.defineProperty(this.Class, 'name', { value: name });
  }

  operation({ nodes, around, before, after, always, rollback }: OperationSpec): void {
    const { world } = this;
    const hook = (spec: HookSpec, name: string) => (ctx: Ctx) =>
      hookBody(world, spec, `${ctx.input.run.label}.${name}`);
    this.#nodes(
      nodes.some(hasStep) ? nodes : [...nodes, { type: 'step', pace: 'sync', faults: [], option: 'none' }],
      [],
    );
    if (before) this.#define('before', [opera.Before], before, hook(before, 'before'));
    if (after) this.#define('after', [opera.After], after, hook(after, 'after'));
    if (around) {
      this.#define('around', [opera.Around], around, (ctx, next) => next().then(() => hook(around, 'around')(ctx)));
    }
    if (always) {
      this.#define('always', [opera.Always], always, (ctx) => {
        ctx.input.run.always.push(world.note(`always ${ctx.input.run.label}`));
        return hook(always, 'always')(ctx);
      });
    }
    if (rollback) {
      this.#define('undoAll', [opera.Rollback({ undoes: 'external' })], rollback, (ctx) =>
        undoBody(world, rollback, `undo ${ctx.input.run.label}`, ctx.input.run.undone, ctx),
      );
    }
    this.source.push(`class ${this.name}`, ...this.#lines);
  }

  #nodes(nodes: readonly NodeSpec[], blocks: readonly Block[]): void {
    for (const node of nodes) {
      if (isBlock(node)) this.#block(node, blocks);
      else if (node.type === 'afterCommit') this.#afterCommit(node, blocks);
      else this.#step(node, blocks);
    }
  }

  /** A block that the decorators cannot express where it stands gives way to its children. */
  #block(spec: BlockSpec, blocks: readonly Block[]): void {
    const repeats = blocks.some((block) => block.spec.type === spec.type);
    const merges = spec.type === 'success' && this.#lastSuccess !== undefined;
    const lonely = spec.children.filter(hasStep).length < (spec.type === 'parallel' ? 2 : 1);
    if (repeats || merges || lonely) return this.#nodes(spec.children, blocks);

    const name = `${this.name}_${spec.type}${this.#names++}`;
    this.#lines.push(`${'  '.repeat(blocks.length + 1)}${name} ${JSON.stringify({ ...spec, children: undefined })}`);
    this.#nodes(spec.children, [...blocks, { spec, decorator: this.#blockDecorator(spec, name) }]);
  }

  #blockDecorator({ type, retry, independent, faults = [], concurrency }: BlockSpec, name: string): unknown {
    switch (type) {
      case 'transaction':
        this.world.transactionFaults.set(name, [...faults]);
        return opera.Transaction({ name, independent, retry: retry ? { attempts: 3 } : undefined });
      case 'within':
        Object.assign(this.Class.prototype as object, { [name]: (_ctx: Ctx, next: opera.Next) => next() });
        return opera.Within(name);
      case 'parallel':
        return opera.Parallel({ name, concurrency });
      case 'benchmark':
        return opera.Benchmark(name);
      case 'success':
        return opera.Success();
    }
  }

  #step(given: StepSpec, blocks: readonly Block[]): void {
    const name = `s${this.#names++}`;
    const spec = given.option === 'timeout' ? { ...given, inner: undefined } : given;
    const inner = (spec.inner?.operations ?? []).map((operation, index) =>
      build(this.world, operation, `${this.name}${name}${'ab'[index]}`, this.source),
    );
    const options = OPTIONS[spec.option];
    const kind = spec.type === 'validate' ? opera.Validate(undefined, options) : KINDS[spec.type](options);
    const method = stepMethod(
      this.world,
      name,
      spec,
      blocks.map((block) => block.spec),
      inner,
    );
    this.#define(
      name,
      [...blocks.map((block) => block.decorator), kind],
      { ...spec, inner: spec.inner?.result },
      method,
    );
    this.#lastSuccess = blocks.find((block) => block.spec.type === 'success');
    if (spec.rollback) {
      const decorator = opera.Rollback(name, { undoes: spec.rollback.undoes });
      this.#define(`undo_${name}`, [decorator], undefined, rollbackMethod(this.world, name, spec));
    }
  }

  #afterCommit(spec: HookSpec, blocks: readonly Block[]): void {
    const { world } = this;
    const name = `h${this.#names++}`;
    // `if` is asked when the plan reaches the hook, which shows when and where it was queued.
    const decorator = opera.AfterCommit({ if: (ctx: Ctx) => queueHook(world, ctx, name) });
    const method: Method = (ctx) => {
      const label = `hook ${ctx.input.run.label}.${name}`;
      return outsideBody(world, spec, label, world.hooks.filter((hook) => hook.label === label).at(-1)!.ran, ctx);
    };
    this.#define(name, [decorator], spec, method, blocks.length);
  }

  /** Decorators are listed from the top, and applied from the bottom as the compiler applies them. */
  #define(
    name: string,
    decorators: unknown[],
    shown: object | undefined,
    value: Method,
    depth = decorators.length - 1,
  ) {
    const prototype = this.Class.prototype as object;
    const descriptor = { value, writable: true, configurable: true };
    Object.defineProperty(prototype, name, descriptor);
    for (const decorator of decorators.reverse()) (decorator as MethodDecorator)(prototype, name, descriptor);
    if (shown) this.#lines.push(`${'  '.repeat(depth + 1)}${name} ${JSON.stringify(shown)}`);
  }
}

export function build(world: World, spec: OperationSpec, name: string, source: string[]): Built {
  const builder = new Builder(world, name, source);
  builder.operation(spec);
  return { spec, Class: builder.Class };
}
