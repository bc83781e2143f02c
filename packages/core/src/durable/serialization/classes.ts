import { lineageOf } from '../../plan/marks';
import { setupError, typeError } from '../../support/errors';

export type ListedClass = abstract new (...args: never[]) => object;

/** The classes in any runner's `classes`, by the name under which their instances are stored. */
export const listedClasses: Map<string, ListedClass> = new Map();

export function listClasses(classes: readonly ListedClass[]): void {
  const refuse = (problem: string): never => {
    throw typeError(`OperationRunner: \`classes\` ${problem}`);
  };
  const isClass = (Class: unknown): boolean => typeof Class === 'function' && Class.name !== '' && 'prototype' in Class;
  if (!Array.isArray(classes as unknown) || !classes.every(isClass)) refuse('must be an array of named classes.');
  for (const Class of classes) {
    if (classes.some((other) => other !== Class && other.name === Class.name)) refuse(`has two named ${Class.name}.`);
  }
  for (const Class of classes) listedClasses.set(Class.name, Class);
}

/** The name of the instance's class, if that is listed. Throws if the instance could not be rebuilt from its fields. */
export function listedNameOf(instance: object): string | undefined {
  const Class = (Object.getPrototypeOf(instance) as { constructor?: ListedClass } | null)?.constructor;
  if (!Class || listedClasses.get(Class.name) !== Class) return undefined;
  if (!checked.has(Class) && lineageOf(Class).some((each) => /\bthis\.#/.test(String(each)))) {
    throw setupError(`${Class.name} has #private members, which cannot be restored. Remove it from \`classes\`.`);
  }
  checked.add(Class);
  return Class.name;
}

const checked = new WeakSet<object>();
