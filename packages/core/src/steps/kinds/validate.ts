import { StepExit } from '../../context/step-exit';
import type { Call } from '../../run/call';
import type { Kind } from '../../run/method';
import { isThenable } from '../../support/maybe-async';
import { check } from '../../validation/check';
import { mergeClean } from '../../validation/merge-clean';
import type { Checked, Issue } from '../../validation/schema';
import { issuesOfReturned } from '../../validation/validation-errors';
import { callMethod, defineKind } from './kind';
import { acceptStep } from './step';

function addIssues(call: Call, issues: readonly Issue[]): void {
  for (const { key, message, details } of issues) call.addError(key, message, details);
}

function runBodyIfClean(call: Call, checked: Checked): unknown {
  const { run } = call;
  if (!call.open) throw new StepExit(call, 'the run went on without this check');
  if (checked.issues) {
    if (checked.information) run.addInformation(checked.information);
    return addIssues(call, checked.issues);
  }
  run.params = run.validated ? mergeClean(run.params, checked.value) : checked.value;
  run.validated = true;
  return callMethod(call);
}

export const validate: Kind = defineKind('validate', {
  invoke(call) {
    const { run, method } = call;
    if (!method.schema) return callMethod(call);
    const { validation } = run.settings;
    const options = validation ? { ...validation, ...method.options } : method.options;
    const checked = check(method.schema, run.unchecked, options, run.compiled.schemas);
    return isThenable(checked) ? checked.then((done) => runBodyIfClean(call, done)) : runBodyIfClean(call, checked);
  },

  accept(call, value) {
    const issues = issuesOfReturned(value);
    if (issues) addIssues(call, issues);
    else acceptStep(call, value, 'is invalid');
  },
});
