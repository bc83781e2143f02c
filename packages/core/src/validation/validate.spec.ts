import * as v from 'class-validator';
import { DataSource, EntitySchema } from 'typeorm';
import { z } from 'zod';
import { Before, Operation, OperationContext, OperationRunner, Step, Validate } from '../index';

class Person {
  @v.IsString() name!: string;
}
class Age {
  @v.IsInt() age!: number;
}

const runner = new OperationRunner();

it('runs the body with clean params, and skips it on failure', async () => {
  const seen: unknown[] = [];
  class Greet {
    @Validate(Person)
    schema({ params }: OperationContext) {
      seen.push(params);
    }
  }
  expect((await runner.run(Greet, { name: 'Ada', isAdmin: true })).status).toBe('ok');
  const result = await runner.run(Greet, { name: 1 });

  expect(seen).toStrictEqual([Object.assign(new Person(), { name: 'Ada' })]);
  expect(result.status).toBe('invalid');
  expect(result.failures).toMatchObject([{ key: 'name', message: 'name must be a string', code: 'isString' }]);
});

it.each([['text'], [null], [[]]])('is invalid under base for the params %j', async (params) => {
  class Greet {
    @Validate(Person) schema() {}
  }
  const result = await runner.run(Greet, params as never);
  expect([result.status, Object.keys(result.errors)]).toEqual(['invalid', ['base']]);
});

it('runs consecutive validations on what @Before left, and merges their values', async () => {
  class Register {
    @Before()
    unwrap({ params }: OperationContext<{ user: object }>) {
      return params.user;
    }
    @Validate(Person) person() {}
    @Validate(Age) age() {}
    @Validate(z.object({ plan: z.string().default('free') })) plan() {}
    @Step()
    output({ params }: OperationContext) {
      return params;
    }
  }
  const strict = new OperationRunner({ validation: { unknown: 'reject', coerce: true } });
  const passed = await strict.run(Register, { user: { name: 'Ada', age: '36' } });
  expect(passed.output).toEqual({ name: 'Ada', age: 36, plan: 'free' });
  const failed = await runner.run(Register, { user: { plan: 1 } });
  expect(Object.keys(failed.errors)).toEqual(['name', 'age', 'plan']);
});

it("prefers the decorator's options to the runner's", async () => {
  class Exact {
    @Validate(Age, { coerce: false }) schema() {}
  }
  const result = await new OperationRunner({ validation: { coerce: true, unknown: 'reject' } }).run(Exact, {
    age: '1',
    x: 1,
  });
  expect(Object.keys(result.errors)).toEqual(['x', 'age']);
});

it("takes class-validator's errors from a body", async () => {
  class Manual {
    @Validate()
    check() {
      return v.validate(new Age());
    }
  }
  const result = await runner.run(Manual, {});
  expect([result.status, result.failures[0]?.code]).toEqual(['invalid', 'isInt']);
});

it('says in the Result that errors were capped', async () => {
  class Names {
    @Validate(z.array(z.string())) schema() {}
  }
  const result = await runner.run(Names, new Array(500).fill(0) as never);
  expect(result.information).toEqual({ errorsCappedAt: 100 });
  expect(result.errors.base).toEqual(['has more errors than the 100 that are listed']);
});

it('makes a mistake in a DTO an exception', async () => {
  class Team {
    @v.ValidateNested() members!: Person[];
  }
  class Create {
    @Validate(Team) schema() {}
  }
  const result = await runner.run(Create, { members: [{ name: 'Ada' }] });
  expect(result.status).toBe('crashed');
  expect(result.exceptions['Create#schema']).toEqual([expect.stringContaining('Team.members')]);
});

it('checks an entity that is the output, cycles and all', async () => {
  class Row {
    self = this;
    constructor(public name: unknown) {}
  }
  @Operation({ output: Person })
  class Find {
    @Step()
    output({ params }: OperationContext<{ name: unknown }>) {
      return new Row(params.name);
    }
  }
  expect((await runner.run(Find, { name: 'Ada' })).output).toBeInstanceOf(Row);
  expect((await runner.run(Find, { name: 1 })).status).toBe('crashed');
});

it('gives params that TypeORM can save', async () => {
  const people = new EntitySchema<{ id: number; name: string }>({
    name: 'person',
    columns: { id: { type: Number, primary: true, generated: true }, name: { type: String } },
  });
  const database = await new DataSource({ type: 'sqljs', entities: [people], synchronize: true }).initialize();
  const passThrough = { '~standard': { validate: (value: unknown) => ({ value }) } };
  const input = { name: 'Ada' };

  for (const [index, schema] of [Person, z.object({ name: z.string() }), passThrough].entries()) {
    class Save {
      @Validate(schema) schema() {}
      @Step()
      output({ params }: OperationContext<Person>) {
        return database.getRepository(people).save(params);
      }
    }
    expect((await runner.run(Save, input)).unwrap()).toEqual({ id: index + 1, name: 'Ada' });
  }
  expect(input).toEqual({ name: 'Ada' });
  await database.destroy();
});
