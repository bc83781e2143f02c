import { suggestion } from '../../../core/src/internal/eslint';
import { orderOf } from '../operation/order';
import { isNoStep, type Method, namesOf, onEachClass } from '../operation/outline';
import { type Reader, readersOf, stepReadsIn } from '../operation/readers';
import { defineRule, type Rule } from '../rule';
import { contains, functionAround, type Node, runsInPlace } from '../syntax/nodes';

/** A callback that is kept, as by `ctx.afterCommit`, may well run after later steps. */
function isReadAtOnce(read: Node, reader: Reader): boolean {
  const owner = functionAround(read);
  return owner === reader.node || (owner !== undefined && runsInPlace(owner) && isReadAtOnce(owner, reader));
}

function comesTooLate(order: readonly string[], name: string, { calledAt }: Reader): boolean {
  const isTooEarly = (at: Method): boolean =>
    at.kind?.name === 'Before' ||
    at.name === name ||
    (order.includes(at.name) && order.indexOf(at.name) < order.indexOf(name));
  return calledAt.length > 0 && calledAt.every(isTooEarly);
}

export const noUnavailableStep: Rule = defineRule({
  description: 'Disallow reading a step that comes later, or is no step',
  messages: {
    later: "'{{name}}' has not run when '{{at}}' starts, so this is undefined. Read it in a later step, or move it up.",
    undecorated: "'{{name}}' is no step, so this is undefined. Put @Step() on it, or use this.{{name}}.",
    noValue:
      "'{{name}}' is no step of the plan, so this is undefined. Make it a @Step, or pass the value in ctx.state.",
    unknown: "'{{name}}' is no step, so this is undefined. {{hint}}",
  },
  create: ({ sourceCode: source, report }) =>
    onEachClass(source, (outline) => {
      if (!outline.isOperation) return;
      const order = orderOf(outline).map(({ name }) => name);
      const reported = new Set<Node>();
      for (const reader of readersOf(source, outline)) {
        for (const { key: name, node } of stepReadsIn(source, reader.node)) {
          if (name === undefined || name in Object.prototype || reported.has(node)) continue;
          const role = outline.methods.get(name)?.role;
          // The rollback of a method operation has that method as its one step.
          if (role === 'service' && reader.calledAt.length === 0) continue;
          if (isNoStep(outline, name)) {
            const messageId = role === undefined ? 'unknown' : role === 'plain' ? 'undecorated' : 'noValue';
            report({ node, messageId, data: { name, hint: suggestion(name, namesOf(outline, 'step')) } });
            reported.add(node);
          } else if (
            role === 'step' &&
            contains(outline.node, node) &&
            comesTooLate(order, name, reader) &&
            isReadAtOnce(node, reader)
          ) {
            report({ node, messageId: 'later', data: { name, at: reader.calledAt[0]?.name } });
          }
        }
      }
    }),
});
