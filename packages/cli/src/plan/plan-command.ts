import { DefinitionError, type Plan } from '../../../core/src/index';
import {
  dtoWarnings,
  flatten,
  formatOutlines,
  isBlock,
  isMethodOperation,
  isOperationClass,
  lineageOf,
  nameOf,
  type OperationClass,
  outlineOf,
  ownMarksOf,
  plansOf,
} from '../../../core/src/internal/cli';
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
  const classes = [...new Set(exported)].filter(hasOperations);
  const isWanted = (name: string) => !flags.operation || name.toLowerCase() === flags.operation.toLowerCase();
  // A base class with hooks and no steps is no operation of its own, but no mistake either.
  const isBase = (Class: object) => classes.some((other) => Object.prototype.isPrototypeOf.call(Class, other));

  let isBroken = false;
  const plans = classes.flatMap((Class) => {
    try {
      return plansOf(Class).filter(({ name }) => isWanted(name) || isWanted(nameOf(Class)));
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      const isAskedFor = isWanted(nameOf(Class)) || flags.operation?.startsWith(`${nameOf(Class)}.`);
      if (!isAskedFor || (isBase(Class) && !flags.operation)) return [];
      terminal.notice(error.message);
      isBroken = true;
      return [];
    }
  });
  if (plans.length === 0 && !isBroken) {
    const hint =
      classes.length > 0 ? `There is: ${classes.map(nameOf).join(', ')}.` : 'Export a class that has a @Step.';
    terminal.notice(
      `Found no operation${flags.operation ? ` ${flags.operation}` : ''} in ${files.join(', ')}. ${hint}`,
    );
    return EXIT.nothing;
  }

  for (const warning of new Set(plans.flatMap(warningsOf))) terminal.notice(`warning: ${warning}`);
  const outlines = plans.map(outlineOf);
  if (flags.json) await terminal.print(toJson(outlines, 2));
  else if (plans.length > 0) await terminal.print(`${formatOutlines(outlines, flags.mermaid ? 'mermaid' : 'text')}\n`);
  return isBroken ? EXIT.trouble : EXIT.found;
}

function hasOperations(value: unknown): value is OperationClass {
  if (typeof value !== 'function') return false;
  const methods = lineageOf(value)
    .flatMap(ownMarksOf)
    .flatMap(({ methods }) => [...methods.values()]);
  return isOperationClass(value) || methods.some(isMethodOperation);
}

function warningsOf({ steps }: Plan): string[] {
  return flatten(steps).flatMap((step) =>
    !isBlock(step) && step.schema ? dtoWarnings(step.schema, step.options) : [],
  );
}
