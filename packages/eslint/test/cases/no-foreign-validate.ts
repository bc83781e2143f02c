import type { Case } from '../case';

const operation = 'class Op { @Validate(Dto) schema() {} }';
const dto = 'class Dto { @Validate(Rule) name: string; }';
const errors = ['foreign: @Validate(Dto)'];

export const cases: Case[] = [
  {
    name: 'imported alone',
    code: `import { Validate } from 'class-validator'; ${operation}`,
    errors,
    mend: [['class-validator', 'opera-steps']],
  },
  {
    name: 'imported with others',
    code: `import { IsInt, Validate } from 'class-validator'; import { Step } from 'opera-steps'; ${operation}`,
    errors,
    mend: [
      [', Validate', ''],
      ['Step', 'Step, Validate'],
    ],
  },
  { name: 'a DTO needs it too', code: `import { Validate } from 'class-validator'; ${dto} ${operation}`, errors },
  {
    name: 'a namespace',
    code: "import * as v from 'class-validator'; class Op { @v.Validate(Dto) schema() {} }",
    errors: ['foreign: @v.Validate(Dto)'],
  },
  {
    name: 'on a field or a getter',
    code: `import { Validate } from 'class-validator'; ${dto} class B { @Validate(Rule) get a() {} }`,
  },
  { name: 'ours', code: `import { Validate } from 'opera-steps'; ${operation}` },
];
