// Loads neither eslint nor typescript: the rules use the parser and the checker that the project's config gives them.
import { contextParameter } from './rules/context-parameter';
import { noCaughtFail } from './rules/no-caught-fail';
import { noDroppedResult } from './rules/no-dropped-result';
import { noForeignValidate } from './rules/no-foreign-validate';
import { noForgottenDecorator } from './rules/no-forgotten-decorator';
import { noLazyQuery } from './rules/no-lazy-query';
import { noSharedState } from './rules/no-shared-state';
import { noSplitTransaction } from './rules/no-split-transaction';
import { noUnavailableStep } from './rules/no-unavailable-step';
import { noUnknownRollback } from './rules/no-unknown-rollback';
import { noUnrunValue } from './rules/no-unrun-value';
import { noUntypedNested } from './rules/no-untyped-nested';

// These types are structural, so that they compile with any version of ESLint, or with none.
interface RuleModule {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- must fit both ESLint's and typescript-eslint's type
  create(context: any): Record<string, any>;
}

interface Plugin {
  meta: { name: string };
  rules: Record<string, RuleModule>;
  configs: { recommended: Config };
}

interface Config {
  name: string;
  plugins: Record<string, Omit<Plugin, 'configs'>>;
  rules: Record<string, 'error'>;
}

// The module itself, so that `import` and `require` give the object that `recommended` registers. ESLint refuses
// two different objects under one name.
/** The ESLint plugin, with its `rules` and `configs`. */
const plugin: Plugin = module.exports as Plugin;

/** Names the plugin in ESLint's cache and in `--print-config`. */
export const meta: Plugin['meta'] = { name: 'opera-steps' };

/**
 * The rules by name, for a config that picks its own. They leave these alone:
 *
 * - `no-forgotten-decorator`: private and protected helpers, overrides, and methods that code outside tests uses.
 * - `no-unavailable-step`: later steps that are read in callbacks, or in hooks that run after them.
 * - `no-shared-state`: `this.client ??= connect()`, keyed caches and `Scope.REQUEST` providers.
 * - `no-dropped-result`: `void (await ctx.run(…))`, `void runner.run(…)`, and awaited runs in test files.
 * - `no-unrun-value`: the output, and a value that another method reads.
 * - `no-split-transaction`: transactions with a `name`, an `adapter` or `independent`.
 * - `no-unknown-rollback`: steps that an abstract class leaves to its subclasses.
 * - `no-untyped-nested`: a field that is declared as one class, or has `@Transform` or a decorator of your own.
 *
 * @example
 * { plugins: { 'opera-steps': operaSteps }, rules: { 'opera-steps/no-dropped-result': 'error' } }
 */
export const rules: Plugin['rules'] = {
  'context-parameter': contextParameter,
  'no-caught-fail': noCaughtFail,
  'no-dropped-result': noDroppedResult,
  'no-foreign-validate': noForeignValidate,
  'no-forgotten-decorator': noForgottenDecorator,
  'no-lazy-query': noLazyQuery,
  'no-shared-state': noSharedState,
  'no-split-transaction': noSplitTransaction,
  'no-unavailable-step': noUnavailableStep,
  'no-unknown-rollback': noUnknownRollback,
  'no-unrun-value': noUnrunValue,
  'no-untyped-nested': noUntypedNested,
};

/**
 * `recommended` makes every rule an error, in the files that the rest of the config lints.
 *
 * @example
 * export default defineConfig(tseslint.configs.recommended, operaSteps.configs.recommended);
 */
export const configs: Plugin['configs'] = {
  recommended: {
    name: 'opera-steps/recommended',
    plugins: { 'opera-steps': plugin },
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`opera-steps/${name}`, 'error'])),
  },
};

export default plugin;
