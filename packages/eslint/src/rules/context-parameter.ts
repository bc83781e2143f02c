import { isContext, parametersOf } from '../operation/context';
import { isBlock, isInPlan, isKind, onEachClass } from '../operation/outline';
import { defineRule, type Rule } from '../rule';
import { addDecorator } from '../syntax/fixes';
import type { Node } from '../syntax/nodes';

const isRequired = (parameter: Node): boolean =>
  !/^(AssignmentPattern|RestElement)$/.test(parameter.type) && !('optional' in parameter && parameter.optional);

const hasType = (parameter: Node): boolean => 'typeAnnotation' in parameter && !!parameter.typeAnnotation;

export const contextParameter: Rule = defineRule({
  description: 'Require a decorated method to take the context, or else to have @Operation',
  hasSuggestions: true,
  messages: {
    ownParameters:
      "@{{decorator}} does nothing when '{{name}}' is called directly, and a runner would pass it a context in place " +
      'of these parameters. Add @Operation() to keep them, or take an OperationContext.',
    notInPlan:
      "@Operation takes '{{name}}' out of the plan, so runs succeed without it. " +
      'For a step that runs another operation, use @InnerOperation.',
    addOperation: 'Add @Operation().',
  },
  create: ({ sourceCode: source, report }) =>
    onEachClass(source, ({ own, isOperation }) => {
      for (const { name, node } of own.filter(({ role }) => role === 'service')) {
        const [first] = parametersOf(node.value);
        const verdict = first && isContext(source, first);
        if (first && (verdict === 'yes' || (verdict === 'likely' && isOperation && !hasType(first))))
          report({ node: first, messageId: 'notInPlan', data: { name } });
      }
      for (const { name, node, kind, declared } of own.filter(isInPlan)) {
        const decorator = declared.decorators.find((each) => isKind(each) || isBlock(each))?.name;
        const [first, ...others] = parametersOf(node.value);
        if (!decorator || !first) continue;
        const verdict = isContext(source, first);
        const wantsMore = kind?.name !== 'Around' && others.some(isRequired);
        if (verdict !== 'no' && !(verdict === 'unknown' && wantsMore)) continue;
        const canWrap = node.value.async && /^(Step|Validate|Transaction|Benchmark|AfterCommit)$/.test(decorator);
        report({
          node: first,
          messageId: 'ownParameters',
          data: { name, decorator },
          suggest: canWrap
            ? [{ messageId: 'addOperation', fix: (fixer) => addDecorator(source, fixer, 'Operation', [node]) }]
            : [],
        });
      }
    }),
});
