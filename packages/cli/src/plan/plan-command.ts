import { DefinitionError, formatPlan, planOf } from '../../../core/src/index';
import { dtoWarnings, flatten, isBlock, isOperationClass, nameOf, outlineOf } from '../../../core/src/internal/cli';
import type { Invocation } from '../arguments';
import { CliError, EXIT } from '../exit';
import type { Terminal } from '../terminal';
import { toJson } from '../to-json';
import { exportsOf } from './load-module';

export async function planCommand({ files, flags }: Invocation, terminal: Terminal): Promise<number> {
  if (files.length === 0) throw new CliError('Name a module that exports operations: opera-steps plan dist/orders.js');
  if (flags.json && flags.mermaid) throw new CliError('Choose one of --json and --mermaid.');

  const exported = [];
  for (const file of files) exported.push(...(await exportsOf(file)));
  const all = [...new Set(exported)].filter(isOperationClass);
  const chosen = all.filter(
    (Class) => !flags.operation || nameOf(Class).toLowerCase() === flags.operation.toLowerCase(),
  );
  if (chosen.length === 0) {
    const hint = all.length > 0 ? `There is: ${all.map(nameOf).join(', ')}.` : 'Export a class that has a @Step.';
    terminal.notice(
      `Found no operation${flags.operation ? ` ${flags.operation}` : ''} in ${files.join(', ')}. ${hint}`,
    );
    return EXIT.nothing;
  }

  // A base class with hooks and no steps is no operation of its own, but no mistake either.
  const isBase = (Class: object) => all.some((other) => Object.prototype.isPrototypeOf.call(Class, other));
  let exitCode: number = EXIT.found;
  const sound = chosen.filter((Class) => {
    try {
      return planOf(Class);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      if (isBase(Class) && !flags.operation) return false;
      terminal.notice(error.message);
      exitCode = EXIT.trouble;
      return false;
    }
  });

  const steps = sound.flatMap((Class) => flatten(planOf(Class).steps));
  const warnings = steps.flatMap((step) =>
    !isBlock(step) && step.schema ? dtoWarnings(step.schema, step.options) : [],
  );
  for (const warning of new Set(warnings)) terminal.notice(`warning: ${warning}`);

  if (flags.json) await terminal.print(toJson(sound.map(planOf).map(outlineOf), 2));
  else if (sound.length > 0)
    await terminal.print(`${formatPlan(sound, { format: flags.mermaid ? 'mermaid' : 'text' })}\n`);
  return exitCode;
}
