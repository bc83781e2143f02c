// Runs class-validator's own constraints in its own order, from rules that were looked up once.
import { types } from 'node:util';
import { isThenable, type MaybePromise } from '../support/maybe-async';
import { isPlainObject, type Dictionary } from '../support/objects';
import { eachItem, isCollection } from './collections';
import { isFillable } from './declared-type';
import { missingType, type Field, type Test } from './field';
import { Findings } from './findings';
import { pathTo } from './issues';
import type { Rule, RuleArguments } from './libraries';
import { wordingOf } from './messages';
import { classOf, declaredClassOf, isRecord } from './nested-type';
import type { Scalar } from './scalars';
import type { Issue } from './schema';
import type { Session } from './session';
import type { Shape } from './shape';
import { ask } from './stock-faults';

/** One property of one object, under test. */
interface Subject {
  readonly field: Field;
  readonly object: object;
  readonly targetName: string;
  readonly parentPath: string;
  readonly turn: number;
  /** The type that its value could not be read as. */
  readonly unreadable: Scalar | undefined;
}

const UNKNOWN_VALUE = { message: 'an unknown value was passed to the validate function' };

export function verify(session: Session, shape: Shape, instance: object): MaybePromise<Issue[]> {
  const findings = new Findings();
  try {
    new Verifier(session, findings).object(shape, instance, '');
  } catch (thrown) {
    findings.crash(thrown);
  }
  return findings.settle();
}

class Verifier {
  constructor(
    private readonly session: Session,
    private readonly findings: Findings,
  ) {}

  object({ fields, name: targetName }: Shape, object: object, parentPath: string): void {
    const unreadables = this.session.built.get(object)?.unreadable;
    for (const field of fields) {
      if (!field.declared || this.findings.enough) return;
      if (field.mistake) throw new Error(field.mistake);
      const unreadable = unreadables?.get(field.property);
      const subject = { field, object, targetName, parentPath, turn: this.findings.nextTurn(), unreadable };
      const value = (object as Dictionary)[field.property];
      if (field.awaited && types.isPromise(value)) this.findings.wait(value, (inner) => this.#property(subject, inner));
      else this.#property(subject, value);
    }
  }

  #property(subject: Subject, value: unknown): void {
    let applies = true;
    for (const condition of subject.field.conditions) if (!condition(subject.object, value)) applies = false;
    if (applies) this.#rules(subject, value, 0);
  }

  #rules(subject: Subject, value: unknown, from: number): void {
    const { findings } = this;
    const { field, turn, unreadable } = subject;
    const { stopAtFirstError, skipMissingProperties } = this.session.options;
    const isSkipped = skipMissingProperties && (value === undefined || value === null);

    for (let index = from; ; index++) {
      if (stopAtFirstError && (findings.has(turn) || findings.enough)) return;
      const test = field.tests[index];
      if (isSkipped && test?.rule.type !== 'isDefined') return;
      if (!test) break;
      const awaited = this.#test(subject, test, value);
      // class-validator would not wait, and so would ask the database after all.
      if (stopAtFirstError && awaited) {
        return findings.wait(Promise.all(awaited), () => this.#rules(subject, value, index + 1));
      }
    }
    if (unreadable && !findings.has(turn)) {
      findings.add(turn, keyOf(subject), wordingOf(unreadable.message, argumentsOf(subject, value)), unreadable.code);
    }
    if (!field.nested) return;
    const dimensions = field.certain ? field.dimensions : Number(isCollection(value));
    this.#nested(subject, field.nested, value, keyOf(subject), dimensions, turn);
  }

  /** Returns the verdicts that are still to come. */
  #test(subject: Subject, test: Test, value: unknown): Promise<unknown>[] | undefined {
    const { rule, code, stock } = test;
    if (rule.validateIf && !rule.validateIf(subject.object, value)) return undefined;
    const args = argumentsOf(subject, value, rule);
    const validator = test.constraint.instance;
    let refused = false;
    let awaited: Promise<unknown>[] | undefined;

    const judge = (verdict: unknown): void => {
      if (isThenable(verdict)) {
        const promise = Promise.resolve(verdict);
        (awaited ??= []).push(promise);
        return this.findings.wait(promise, judge);
      }
      if (verdict || refused) return;
      refused = true;
      // "Must be a Date instance" is no help to someone who filled in a form.
      const hint = this.session.options.coerce && subject.unreadable?.code === stock && subject.unreadable.message;
      const wording = wordingOf(rule.message || hint || validator.defaultMessage?.(args), args);
      this.findings.add(subject.turn, keyOf(subject), wording, code, rule.context);
    };
    if (rule.each && isCollection(value)) eachItem(value, (item) => judge(ask(validator, stock, item, args)));
    else judge(ask(validator, stock, value, args));
    return awaited;
  }

  #nested(subject: Subject, rule: Rule, value: unknown, key: string, dimensions: number, turn: number): void {
    const { findings } = this;
    if (value === undefined || findings.enough) return;
    const refuse = (message: Rule['message']) =>
      findings.add(turn, key, wordingOf(message, argumentsOf(subject, value)), rule.type, rule.context);
    if (typeof value !== 'object' || value === null) return refuse(rule.message);

    const wanted = dimensions === 0 ? 'an object' : 'an array';
    if (isCollection(value) !== dimensions > 0) {
      // class-validator takes either, so `[]` would pass for any object. @IsArray or @IsObject may have said it already.
      if (findings.has(turn)) return;
      return refuse(
        typeof rule.message === 'string' ? rule.message.replace('either object or array', wanted) : rule.message,
      );
    }
    if (isCollection(value)) {
      return eachItem(value, (item, index) =>
        this.#nested(subject, rule, item, pathTo(key, index), dimensions - 1, findings.nextTurn()),
      );
    }
    const type = classOf(value);
    const shape = type && this.session.shapes(type);
    if (shape?.hasRules) this.object(shape, value, key);
    else if (this.#isUnknown(subject, value)) findings.add(turn, key, UNKNOWN_VALUE, 'unknownValue');
  }

  /** A class may have no rules. But data that missed the class with the rules would pass unchecked, and be dropped. */
  #isUnknown({ field, object, targetName }: Subject, value: object): boolean {
    const { built } = this.session;
    if (built.get(object)?.defaults?.has((object as Dictionary)[field.property])) return false;
    if (isPlainObject(value) && !built.has(value)) {
      const mistake = missingType(targetName, field);
      if (mistake) throw new Error(mistake);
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
