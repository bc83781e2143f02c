import { isInPlan, onEachClass } from '../operation/outline';
import { defineRule, type Rule } from '../rule';
import { variableOf } from '../syntax/bindings';
import {
  accessOn,
  callOf,
  callTaking,
  type ClassNode,
  contains,
  descendants,
  isWritten,
  keyOf,
  type Node,
  outer,
  selvesIn,
  type Source,
} from '../syntax/nodes';

const ARRAY_WRITERS = /^(push|unshift|pop|shift|splice)$/;

/** Nest makes such a provider anew for each request. */
const isRequestScoped = (source: Source, { decorators = [] }: ClassNode): boolean =>
  decorators.some((decorator) => /\bScope\.REQUEST\b/.test(source.getText(decorator)));

const isArrayField = ({ body }: ClassNode, name: string | undefined): boolean =>
  body.body.some(
    (field) => field.type === 'PropertyDefinition' && keyOf(field) === name && field.value?.type === 'ArrayExpression',
  );

/** `this.client ??= connect()` keeps nothing of one run, unless it uses the step's variables. */
function isLazySetUp(source: Source, method: Node, target: Node): boolean {
  const { parent } = outer(target);
  if (parent?.type !== 'AssignmentExpression' || !/^(\?\?|\|\|)=$/.test(parent.operator)) return false;
  return !descendants(source, parent).some((node) =>
    variableOf(source, node)?.identifiers.some((declared) => contains(method, declared) && !contains(parent, declared)),
  );
}

function isAssignedInto(source: Source, node: Node): boolean {
  const call = callTaking(node);
  return call?.arguments[0] === outer(node) && source.getText(call.callee) === 'Object.assign';
}

/** What is written, of `this`, `this.a`, `this.a.b` and so on. */
function writtenFrom(source: Source, owner: ClassNode, node: Node): Node | undefined {
  if (isWritten(node) || isAssignedInto(source, node)) return node;
  const access = accessOn(node);
  if (!access) return undefined;
  const key = keyOf(access);
  // `this.cache[id] = value` is shared on purpose.
  if (key === undefined && node.type !== 'ThisExpression') return undefined;
  if (callOf(access)) return ARRAY_WRITERS.test(key ?? '') && isArrayField(owner, keyOf(node)) ? node : undefined;
  return writtenFrom(source, owner, access);
}

export const noSharedState: Rule = defineRule({
  description: 'Disallow a step that writes to `this`',
  messages: {
    shared:
      'One instance can serve many runs at once, so another run may read or overwrite `{{target}}`. ' +
      'Return the value and read it from ctx.steps, or keep it in ctx.state.',
  },
  create: ({ sourceCode: source, report }) =>
    onEachClass(source, ({ node: owner, own, isOperation }) => {
      if (!isOperation || isRequestScoped(source, owner)) return;
      for (const { node: method } of own.filter(isInPlan)) {
        for (const self of selvesIn(source, method.value)) {
          const node = writtenFrom(source, owner, self);
          if (node && !isLazySetUp(source, method, node))
            report({ node, messageId: 'shared', data: { target: source.getText(node) } });
        }
      }
    }),
});
