import { suggestion } from '../../../core/src/internal/eslint';
import { isNoStep, namesOf, onEachClass } from '../operation/outline';
import { defineRule, type Rule } from '../rule';

export const noUnknownRollback: Rule = defineRule({
  description: 'Disallow a @Rollback that names no step',
  messages: { unknown: "@Rollback('{{name}}') names no step, so the class is refused when it runs. {{hint}}" },
  create: ({ sourceCode: source, report }) =>
    onEachClass(source, (outline) => {
      const targets = namesOf(outline, 'step', 'service');
      for (const { name: decorator, args, nodes } of outline.own.flatMap(({ declared }) => declared.decorators)) {
        const [name, node] = [args[0], nodes?.[0]];
        if (decorator !== 'Rollback' || typeof name !== 'string' || !node) continue;
        if (targets.includes(name) || !isNoStep(outline, name)) continue;
        report({ node, messageId: 'unknown', data: { name, hint: suggestion(name, targets) } });
      }
    }),
});
