import { ValidationPipe } from '@nestjs/common';
import type { Checked, ValidationOptions } from '../../src/validation/schema';
import { issuesOfReturned } from '../../src/validation/validation-errors';

/** What Nest's own pipe makes of an input, under the settings that stand for `options`. It may change the input. */
export async function piped(metatype: new () => object, input: unknown, options: ValidationOptions = {}) {
  const { unknown, groups, excludeExtraneousValues = false, ...others } = options;
  const pipe = new ValidationPipe({
    ...others,
    groups,
    transform: true,
    transformOptions: { groups, excludeExtraneousValues },
    whitelist: unknown !== 'keep',
    forbidNonWhitelisted: unknown === 'reject',
    exceptionFactory: (errors) => errors,
  });
  return pipe.transform(input, { type: 'body', metatype }).then(
    (value): Checked => ({ value }),
    (thrown): Checked => {
      const issues = issuesOfReturned(thrown);
      if (!issues) throw thrown;
      return { issues };
    },
  );
}
