import { Linter } from 'eslint';
import { cases as contextParameter } from '../test/cases/context-parameter';
import { cases as noCaughtFail } from '../test/cases/no-caught-fail';
import { cases as noDroppedResult } from '../test/cases/no-dropped-result';
import { cases as noForeignValidate } from '../test/cases/no-foreign-validate';
import { cases as noForgottenDecorator } from '../test/cases/no-forgotten-decorator';
import { cases as noSharedState } from '../test/cases/no-shared-state';
import { cases as noSplitTransaction } from '../test/cases/no-split-transaction';
import { cases as noUnavailableStep } from '../test/cases/no-unavailable-step';
import { cases as noUnknownRollback } from '../test/cases/no-unknown-rollback';
import { cases as noUnrunValue } from '../test/cases/no-unrun-value';
import { operation } from '../test/case';
import { testRules } from '../test/tester';
import { parser } from 'typescript-eslint';
import plugin, { configs, rules } from '.';

// One file for all the rules, as each file would load the compiler again.
const cases = {
  'context-parameter': contextParameter,
  'no-caught-fail': noCaughtFail,
  'no-dropped-result': noDroppedResult,
  'no-foreign-validate': noForeignValidate,
  'no-forgotten-decorator': noForgottenDecorator,
  'no-shared-state': noSharedState,
  'no-split-transaction': noSplitTransaction,
  'no-unavailable-step': noUnavailableStep,
  'no-unknown-rollback': noUnknownRollback,
  'no-unrun-value': noUnrunValue,
};

testRules(cases);

it('has cases for every rule', () => {
  expect(Object.keys(rules)).toEqual(Object.keys(cases));
});

it('lints plain JavaScript with the default parser', () => {
  const code =
    "import { OperationRunner } from 'opera-steps'; class A extends B { a(ctx) {} #b; static {} } await new OperationRunner().run(A);";
  const messages = new Linter().verify(code, [configs.recommended], 'main.mjs');
  expect(messages).toMatchObject([{ ruleId: 'opera-steps/no-dropped-result', severity: 2 }]);
});

it('lets a test drop a Result, but not leave it running', () => {
  const code = `import { OperationRunner } from 'opera-steps';
    await new OperationRunner().run(A);
    new OperationRunner().run(B);`;
  expect(new Linter().verify(code, [configs.recommended], 'a.e2e-spec.js')).toMatchObject([{ line: 3 }]);
});

it('can be registered by hand beside its config', () => {
  const config = [configs.recommended, { plugins: { 'opera-steps': plugin }, languageOptions: { parser } }];
  const code = operation('@Step() newEmail() {} @Step({ if: ({ steps }) => steps.newEmial }) confirm() {}');
  expect(new Linter().verify(code, config).map(({ message }) => message)).toEqual([
    "'newEmial' is no step, so this is undefined. Did you mean 'newEmail'?",
  ]);
});
