import { StepExit } from '../../context/step-exit';
import type { Call } from '../../run/call';
import type { Kind } from '../../run/method';
import { isThenable } from '../../support/maybe-async';
import { copyWith } from '../../support/objects';
import { check } from '../../validation/check';
import { mergeClean } from '../../validation/merge-clean';
import type { Checked, Issue, Schema, ValidationOptions } from '../../validation/schema';
import { issuesOfReturned } from '../../validation/validation-errors';
import { watchIfErrorLike } from '../mistakes';
import { callMethod, defineKind } from './kind';
import { acceptStep } from './step';

function optionsOf({ run, method }: Call): ValidationOptions {
  const { validation } = run.settings;
  return validation ? copyWith(validation, method.options) : method.options;
}

function addIssues(call: Call, issues: readonly Issue[]): void {
  for (const { key, message, details } of issues) call.addError(key, message, details);
}

function useIfClean(call: Call, checked: Checked, use: (call: Call, clean: unknown) => unknown): unknown {
  if (!call.open) throw new StepExit(call, 'the run went on without this check');
  if (!checked.issues) return use(call, checked.value);
  if (checked.information) call.run.addInformation(checked.information);
  return addIssues(call, checked.issues);
}

/** Checks the input against the method's schema. `use` gets the clean value, if there is one. */
export function checkInput(
  call: Call,
  input: unknown,
  all: readonly Schema[],
  use: (call: Call, clean: unknown) => unknown,
): unknown {
  const checked = check(call.method.schema as Schema, input, optionsOf(call), all);
  return isThenable(checked) ? checked.then((done) => useIfClean(call, done, use)) : useIfClean(call, checked, use);
}

function runBody(call: Call, clean: unknown): unknown {
  const { run } = call;
  run.params = run.validated ? mergeClean(run.params, clean) : clean;
  run.validated = true;
  return callMethod(call);
}

export const validate: Kind = defineKind('validate', {
  invoke: (call) =>
    call.method.schema ? checkInput(call, call.run.unchecked, call.run.compiled.schemas, runBody) : callMethod(call),

  accept(call, value) {
    const issues = value ? issuesOfReturned(value, optionsOf(call)) : undefined;
    if (issues) return addIssues(call, issues);
    acceptStep(call, value, 'is invalid');
    watchIfErrorLike(call, value);
  },
});
