import { plainToInstance } from 'class-transformer';
import { validate } from 'class-validator';
import fc from 'fast-check';
import { calls, classFor, dtoPlan, inputFor, someGroups } from '../../test/validation/generated-dto';
import { check } from './check';
import type { Issue } from './schema';
import { issuesOfReturned } from './validation-errors';

const cases = dtoPlan(2).chain((plan) =>
  fc.record({
    plan: fc.constant(plan),
    inputs: fc.array(inputFor(plan), { minLength: 8, maxLength: 8 }),
    groups: someGroups,
    unknown: fc.constantFrom('strip', 'reject', 'keep'),
  }),
);

// Refused keys come first here, and first within each object in class-validator. Other errors keep their order.
function ordered(issues: readonly Issue[] = []) {
  const refused = issues.filter(({ details }) => details?.code === 'whitelistValidation');
  return [...refused.toSorted((a, b) => a.key.localeCompare(b.key)), ...issues.filter((one) => !refused.includes(one))];
}

function classesIn(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  return { class: value.constructor, ...Object.fromEntries(Object.entries(value).map(([k, v]) => [k, classesIn(v)])) };
}

it('gives the errors and clean values of plainToInstance and validate, with the same calls', async () => {
  const seen = { valid: 0, invalid: 0, nested: 0 };

  await fc.assert(
    fc.asyncProperty(cases, async ({ plan, inputs, groups, unknown }) => {
      const Dto = classFor(plan);
      for (const input of inputs) {
        const sent = JSON.stringify(input);
        calls.length = 0;
        const ours = await check(Dto, input, { groups, unknown }, [Dto]);
        const ourCalls = calls.splice(0).sort();
        expect(JSON.stringify(input)).toBe(sent);

        const instance = plainToInstance(Dto, input, { groups });
        const settings = { groups, whitelist: unknown !== 'keep', forbidNonWhitelisted: unknown === 'reject' };
        const expected = issuesOfReturned(await validate(instance, settings));

        expect(ordered(ours.issues)).toEqual(ordered(expected));
        expect(ourCalls).toEqual(calls.sort());
        if (!ours.issues) expect([ours.value, classesIn(ours.value)]).toEqual([instance, classesIn(instance)]);
        seen[ours.issues ? 'invalid' : 'valid']++;
        if (ours.issues?.some(({ key }) => key.includes('.'))) seen.nested++;
      }
    }),
    { seed: 20_240_131, numRuns: 300 },
  );

  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});
