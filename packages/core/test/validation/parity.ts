import { getMetadataStorage } from 'class-validator';
import fc from 'fast-check';
import { check } from '../../src/validation/check';
import type { Issue } from '../../src/validation/schema';
import { calls, handed, snapshot } from './dto-parts';
import { classFor, dtoPlan, inputFor, rarely, someGroups } from './generated-dto';
import { piped } from './pipe';

const flag = rarely(fc.constant(true));
const cases = dtoPlan(2).chain((plan) =>
  fc.record({
    plan: fc.constant(plan),
    inputs: fc.array(inputFor(plan), { minLength: 6, maxLength: 6 }),
    options: fc.record({
      groups: someGroups,
      unknown: fc.constantFrom('strip', 'reject', 'keep'),
      always: flag,
      skipMissingProperties: flag,
      excludeExtraneousValues: flag,
      // Here it also waits for an async rule, which class-validator does not.
      stopAtFirstError: JSON.stringify(plan).includes('"later"') ? fc.constant(false) : fc.boolean(),
    }),
  }),
);

// Refused keys come first here, and first within each object in class-validator. Other errors keep their order.
function ordered(issues: readonly Issue[] = []) {
  const refused = issues.filter(({ details }) => details?.code === 'whitelistValidation');
  return [...refused.toSorted((a, b) => a.key.localeCompare(b.key)), ...issues.filter((one) => !refused.includes(one))];
}

function copyOf<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, copyOf(item)]);
  return Object.assign(new (value.constructor as new () => Value & object)(), Object.fromEntries(entries));
}

// class-validator scans every class for each object, which would make the test quadratic.
function forgetGeneratedClasses() {
  const classes: Map<{ name: string }, unknown> = Reflect.get(getMetadataStorage(), 'validationMetadatas');
  for (const Class of classes.keys()) if (['Parent', 'Child', 'Sub'].includes(Class.name)) classes.delete(Class);
}

/** Checks generated input against generated DTOs, here and in Nest's pipe, and expects the same of both. */
export async function expectParity(seed: number, numRuns: number) {
  const seen = { valid: 0, invalid: 0, nested: 0, handed: 0 };
  const property = fc.asyncProperty(cases, async ({ plan, inputs, options }) => {
    forgetGeneratedClasses();
    const Dto = classFor(plan);
    // Unknown keys are listed here even under a field whose rules have stopped.
    if (options.unknown === 'reject') options.stopAtFirstError = false;
    for (const input of inputs) {
      const sent = copyOf(input);
      calls.length = handed.length = 0;
      const ours = await check(Dto, input, options, [Dto]);
      const ourCalls = { calls: calls.splice(0).sort(), handed: handed.splice(0) };
      expect(input).toStrictEqual(sent);

      const theirs = await piped(Dto, sent, options);
      expect(ourCalls.handed).toEqual(handed);
      expect(ordered(ours.issues)).toEqual(ordered(theirs.issues));
      expect(ourCalls.calls).toEqual(calls.sort());
      if (!ours.issues) expect(snapshot(ours)).toEqual(snapshot(theirs));

      seen[ours.issues ? 'invalid' : 'valid']++;
      if (ours.issues?.some(({ key }) => key.includes('.'))) seen.nested++;
      if (handed.length > 1) seen.handed++;
    }
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(numRuns / 3);
}
