import { Injectable, Scope } from '@nestjs/common';
import { useContainer, Validate as Constrain, validate, ValidatorConstraint } from 'class-validator';
import { OperationRunner, Validate } from 'opera-steps';
import { OperationsModule } from 'opera-steps/nestjs';
import { boot } from '../../test/app';

class Users {
  taken = ['ada'];
}

function freeNameConstraint(scope = Scope.DEFAULT) {
  @Injectable({ scope })
  @ValidatorConstraint({ name: 'isFree', async: true })
  class IsFree {
    constructor(private users: Users) {}
    async validate(name) {
      return !this.users.taken.includes(name);
    }
    defaultMessage() {
      return 'is taken';
    }
  }
  return IsFree;
}

async function checkerWith(Constraint, providers) {
  class Form {
    @Constrain(Constraint) name: string;
  }
  class SignUp {
    @Validate(Form) schema() {}
  }
  const app = await boot({ imports: [OperationsModule.forRoot({ logger: false })], providers: [SignUp, ...providers] });
  return { app, Form, check: (name) => app.get(OperationRunner).run(SignUp, { name }) };
}

afterEach(() => useContainer(undefined));

it('takes a constraint from the container, for class-validator itself too', async () => {
  const IsFree = freeNameConstraint();
  const { check, Form } = await checkerWith(IsFree, [IsFree, Users]);
  expect((await check('ada')).errors).toEqual({ name: ['is taken'] });
  expect((await check('bob')).success).toBe(true);
  expect(await validate(Object.assign(new Form(), { name: 'ada' }))).toHaveLength(1);
});

it('leaves other constraints to a container that the application set before', async () => {
  const [Theirs, Ours] = [freeNameConstraint(), freeNameConstraint()];
  useContainer({ get: (Class) => (Class === Theirs ? new Theirs({ taken: ['eve'] }) : null) }, { fallback: true });
  const { check } = await checkerWith(Theirs, [Ours, Users]);
  expect((await check('eve')).errors).toEqual({ name: ['is taken'] });
});

it('works beside an application that hands Nest to useContainer afterwards', async () => {
  const IsFree = freeNameConstraint();
  const { app, check } = await checkerWith(IsFree, [IsFree, Users]);
  useContainer(app, { fallbackOnErrors: true });
  expect((await check('ada')).errors).toEqual({ name: ['is taken'] });
});

it('uses the newest application, also after an older one has closed', async () => {
  const IsFree = freeNameConstraint();
  const older = await checkerWith(IsFree, [IsFree, Users]);
  const newer = await checkerWith(IsFree, [IsFree, { provide: Users, useValue: { taken: ['eve'] } }]);
  await older.app.close();
  expect((await newer.check('eve')).errors).toEqual({ name: ['is taken'] });
});

it('explains why a request-scoped constraint cannot be used', async () => {
  const IsFree = freeNameConstraint(Scope.REQUEST);
  const { check } = await checkerWith(IsFree, [IsFree, Users]);
  expect((await check('ada')).exceptions).toEqual({ 'SignUp#schema': [expect.stringContaining('only singletons')] });
});
