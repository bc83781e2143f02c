// Runs class-validator's own constraints in its own order, from rules that were looked up once.
import { types } from 'node:util';
import { setupError } from '../../../support/errors';
import { isThenable, type MaybePromise } from '../../../support/maybe-async';
import { isPlainObject, type Dictionary } from '../../../support/objects';
import { eachItem, isCollection } from '../../collections';
import { isFillable } from '../metadata/declared-type';
import { missingType, type Field, type Test } from '../metadata/field';
import { IssueCollector } from './issue-collector';
import { pathTo } from '../../issues';
import type { Rule, RuleArguments } from '../libraries';
import { wordingOf } from './rule-message';
import { classOf, declaredClassOf, isRecord } from '../metadata/nested-type';
import type { Scalar } from '../metadata/scalars';
import type { Issue } from '../../schema';
import type { Session } from '../session';
import type { Shape } from '../metadata/shape';
import { runConstraint } from './run-constraint';

/** One property of one object, under test. */
interface Subject {
  readonly field: Field;
  readonly object: object;
  readonly targetName: string;
  readonly parentPath: string;
  readonly position: number;
  /** The type that its value could not be read as. */
  readonly unreadable: Scalar | undefined;
}

const UNKNOWN_VALUE = { message: 'an unknown value was passed to the validate function' };

export function verify(session: Session, shape: Shape, instance: object): MaybePromise<Issue[]> {
  const collector = new IssueCollector();
  try {
    new Verifier(session, collector).object(shape, instance, '');
  } catch (thrown) {
    collector.crash(thrown);
  }
  return collector.settle();
}

class Verifier {
  constructor(
    private readonly session: Session,
    private readonly collector: IssueCollector,
  ) {}

  object({ fields, name: targetName }: Shape, object: object, parentPath: string): void {
    const unreadables = this.session.built.get(object)?.unreadable;
    for (const field of fields) {
      if (!field.declared || this.collector.isDone) return;
      if (field.mistake) throw setupError(field.mistake);
      const unreadable = unreadables?.get(field.property);
      const subject = { field, object, targetName, parentPath, position: this.collector.nextPosition(), unreadable };
      const value = (object as Dictionary)[field.property];
      if (field.awaited && types.isPromise(value))
        this.collector.wait(value, (inner) => this.#property(subject, inner));
      else this.#property(subject, value);
    }
  }

  #property(subject: Subject, value: unknown): void {
    let applies = true;
    for (const condition of subject.field.conditions) if (!condition(subject.object, value)) applies = false;
    if (applies) this.#rules(subject, value, 0);
  }

  #rules(subject: Subject, value: unknown, from: number): void {
    const { collector } = this;
    const { field, position, unreadable } = subject;
    const { stopAtFirstError, skipMissingProperties } = this.session.options;
    const isSkipped = skipMissingProperties && (value === undefined || value === null);

    for (let index = from; ; index++) {
      if (stopAtFirstError && (collector.has(position) || collector.isDone)) return;
      const test = field.tests[index];
      if (isSkipped && test?.rule.type !== 'isDefined') return;
      if (!test) break;
      const awaited = this.#test(subject, test, value);
      // Wait for an async rule before running the next. class-validator does not, and so runs costly rules needlessly.
      if (stopAtFirstError && awaited) {
        return collector.wait(Promise.all(awaited), () => this.#rules(subject, value, index + 1));
      }
    }
    if (unreadable && !collector.has(position)) {
      collector.add(
        position,
        keyOf(subject),
        wordingOf(unreadable.message, argumentsOf(subject, value)),
        unreadable.code,
      );
    }
    if (!field.nested) return;
    // A Map passes for one object, as with @IsObject(), yet `each` means its values.
    const isKeyed = field.nested.each && field.dimensions === 0 && !Array.isArray(value);
    const dimensions = field.certain && !isKeyed ? field.dimensions : Number(isCollection(value));
    this.#nested(subject, field.nested, value, keyOf(subject), dimensions, position);
  }

  /** Runs one rule. Returns the promises of an async rule, if there are any. */
  #test(subject: Subject, test: Test, value: unknown): Promise<unknown>[] | undefined {
    const { rule, code, builtIn } = test;
    if (rule.validateIf && !rule.validateIf(subject.object, value)) return undefined;
    const args = argumentsOf(subject, value, rule);
    const validator = test.constraint.instance;
    let refused = false;
    let awaited: Promise<unknown>[] | undefined;

    const handleResult = (result: unknown): void => {
      if (isThenable(result)) {
        const promise = Promise.resolve(result);
        (awaited ??= []).push(promise);
        return this.collector.wait(promise, handleResult);
      }
      if (result || refused) return;
      refused = true;
      // "Must be a Date instance" is no help to someone who filled in a form.
      const hint = this.session.options.coerce && subject.unreadable?.code === builtIn && subject.unreadable.message;
      const wording = wordingOf(rule.message || hint || validator.defaultMessage?.(args), args);
      this.collector.add(subject.position, keyOf(subject), wording, code, rule.context);
    };
    if (rule.each && isCollection(value))
      eachItem(value, (item) => handleResult(runConstraint(validator, builtIn, item, args)));
    else handleResult(runConstraint(validator, builtIn, value, args));
    return awaited;
  }

  #nested(subject: Subject, rule: Rule, value: unknown, key: string, dimensions: number, position: number): void {
    const { collector } = this;
    if (value === undefined || collector.isDone) return;
    const refuse = (message: Rule['message']) =>
      collector.add(position, key, wordingOf(message, argumentsOf(subject, value)), rule.type, rule.context);
    if (typeof value !== 'object' || value === null) return refuse(rule.message);

    const wanted = dimensions === 0 ? 'an object' : 'an array';
    if (isCollection(value) !== dimensions > 0) {
      // class-validator takes either, so `[]` would pass for any object. @IsArray or @IsObject may have said it already.
      if (collector.has(position)) return;
      if (typeof rule.message !== 'string') return refuse(rule.message);
      const message = rule.message.replace('either object or array', wanted);
      return refuse(position === subject.position ? message.replace(/^each value in (?=nested)/, '') : message);
    }
    if (isCollection(value)) {
      return eachItem(value, (item, index) =>
        this.#nested(subject, rule, item, pathTo(key, index), dimensions - 1, collector.nextPosition()),
      );
    }
    const type = classOf(value);
    const shape = type && this.session.shapes(type);
    if (shape?.hasRules) this.object(shape, value, key);
    else if (this.#isUnknown(subject, value)) collector.add(position, key, UNKNOWN_VALUE, 'unknownValue');
  }

  /** Whether a nested value did not become the class that has the rules, and so would pass unchecked. */
  #isUnknown({ field, object, targetName }: Subject, value: object): boolean {
    const { built } = this.session;
    if (built.get(object)?.defaults?.has((object as Dictionary)[field.property])) return false;
    if (isPlainObject(value) && !built.has(value)) {
      const mistake = missingType(targetName, field);
      if (mistake) throw setupError(mistake);
      return true;
    }
    if (!isRecord(value)) {
      const declared = declaredClassOf(field);
      return field.picksByInput || (isFillable(declared) && !(value instanceof declared));
    }
    const subTypes = field.type?.options?.discriminator?.subTypes;
    return subTypes?.every((subType) => subType.value !== classOf(value)) ?? false;
  }
}

function keyOf({ parentPath, field }: Subject): string {
  return pathTo(parentPath, field.property);
}

function argumentsOf({ targetName, field, object }: Subject, value: unknown, rule?: Rule): RuleArguments {
  return { targetName, property: field.property, object, value, constraints: rule?.constraints };
}
