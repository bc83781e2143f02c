// Runs class-validator's own constraints in its own order, from rules that were looked up once.
import { types } from 'node:util';
import { isThenable, type MaybePromise } from '../support/maybe-async';
import { isPlainObject, type Dictionary } from '../support/objects';
import { eachItem, isCollection } from './collections';
import type { Field, Test } from './field';
import { Findings } from './findings';
import { pathTo } from './issues';
import type { Class, Rule, RuleArguments } from './libraries';
import { formatMessage } from './messages';
import { classOf } from './nested-type';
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
    const unreadables = this.session.built.get(object);
    for (const field of fields) {
      if (!field.declared || this.findings.enough) return;
      const unreadable = unreadables?.get(field.property);
      const subject = { field, object, targetName, parentPath, turn: this.findings.nextTurn(), unreadable };
      const value = (object as Dictionary)[field.property];
      if (field.awaited && types.isPromise(value)) this.findings.wait(value, (inner) => this.#property(subject, inner));
      else this.#property(subject, value);
    }
  }

  #property(subject: Subject, value: unknown): void {
    const { field, object, turn, unreadable } = subject;
    let applies = true;
    for (const condition of field.conditions) if (!condition(object, value)) applies = false;
    if (!applies) return;

    for (const test of field.tests) this.#test(subject, test, value);
    if (unreadable && !this.findings.has(turn)) {
      const message = formatMessage(unreadable.message, argumentsOf(subject, value));
      this.findings.add(turn, keyOf(subject), message, unreadable.code);
    }
    if (field.nested) this.#nested(subject, field.nested, value, keyOf(subject), field.dimensions, turn);
  }

  #test(subject: Subject, test: Test, value: unknown): void {
    const { rule, code } = test;
    if (rule.validateIf && !rule.validateIf(subject.object, value)) return;
    const args = argumentsOf(subject, value, rule);
    const validator = test.constraint.instance;
    let refused = false;

    const judge = (verdict: unknown): void => {
      if (isThenable(verdict)) return this.findings.wait(verdict, judge);
      if (verdict || refused) return;
      refused = true;
      // "Must be a Date instance" is no help to someone who filled in a form.
      const hint = this.session.options.coerce && subject.unreadable?.code === code && subject.unreadable.message;
      const message = formatMessage(rule.message || hint || validator.defaultMessage?.(args), args);
      this.findings.add(subject.turn, keyOf(subject), message, code, rule.context);
    };
    if (rule.each && isCollection(value)) eachItem(value, (item) => judge(ask(validator, code, item, args)));
    else judge(ask(validator, code, value, args));
  }

  #nested(subject: Subject, rule: Rule, value: unknown, key: string, dimensions: number, turn: number): void {
    const { findings } = this;
    if (value === undefined || findings.enough) return;
    const refuse = (message: Rule['message']) =>
      findings.add(turn, key, formatMessage(message, argumentsOf(subject, value)), rule.type, rule.context);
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
    const shape = isPlainObject(value) ? undefined : this.session.shapes(classOf(value) as Class);
    if (shape?.hasRules) this.object(shape, value, key);
    else findings.add(turn, key, 'an unknown value was passed to the validate function', 'unknownValue');
  }
}

function keyOf({ parentPath, field }: Subject): string {
  return pathTo(parentPath, field.property);
}

function argumentsOf({ targetName, field, object }: Subject, value: unknown, rule?: Rule): RuleArguments {
  return { targetName, property: field.property, object, value, constraints: rule?.constraints };
}
