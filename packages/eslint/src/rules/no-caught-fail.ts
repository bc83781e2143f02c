import type { TSESTree } from '@typescript-eslint/utils';
import { onContextCall } from '../operation/context';
import { defineRule, type Rule } from '../rule';
import { variableOf } from '../syntax/bindings';
import { isFunction, type Node, outer, runsInPlace, type Source } from '../syntax/nodes';

/** What `fail` throws is no Error, and its class is not exported, so it passes no `instanceof`. */
function isBehindInstanceof(node: Node, handler: Node): boolean {
  const { parent } = node;
  if (!parent || node === handler) return false;
  const isGuarded =
    parent.type === 'IfStatement' &&
    parent.consequent === node &&
    parent.test.type === 'BinaryExpression' &&
    parent.test.operator === 'instanceof';
  return isGuarded || isBehindInstanceof(parent, handler);
}

function rethrows(source: Source, handler: TSESTree.CatchClause): boolean {
  const references = (handler.param && variableOf(source, handler.param)?.references) ?? [];
  return references.some(
    ({ identifier }) => outer(identifier).parent?.type === 'ThrowStatement' && !isBehindInstanceof(identifier, handler),
  );
}

function catcherOf(source: Source, node: Node): TSESTree.CatchClause | undefined {
  const { parent } = node;
  if (!parent || (isFunction(node) && !runsInPlace(node))) return undefined;
  const handler = parent.type === 'TryStatement' && parent.block === node ? parent.handler : null;
  return handler && !rethrows(source, handler) ? handler : catcherOf(source, parent);
}

export const noCaughtFail: Rule = defineRule({
  description: 'Disallow `fail` inside a `try` whose `catch` would take it',
  messages: {
    caught:
      '`fail` leaves the step by throwing, so the `catch` on line {{line}} takes it and runs as if the work had broken. ' +
      'Move `fail` out of the `try`, or rethrow what the `catch` does not expect.',
  },
  create: ({ sourceCode: source, report }) =>
    onContextCall(source, 'fail', (call) => {
      const handler = catcherOf(source, call);
      if (handler) report({ node: call, messageId: 'caught', data: { line: handler.loc.start.line } });
    }),
});
