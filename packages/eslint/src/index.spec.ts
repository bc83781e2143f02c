import { Linter } from 'eslint';
import { operation } from '../test/case';
import { testRules } from '../test/tester';
import { parser } from 'typescript-eslint';
import plugin, { configs, rules } from '.';

// One file for all the rules, as each file would load the compiler again.
testRules(
  Object.fromEntries(Object.keys(rules).map((name) => [name, jest.requireActual(`../test/cases/${name}`).cases])),
);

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
