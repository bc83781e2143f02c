// Plain JavaScript, with the decorators applied by hand, so that no compiler stands between it and a bundler.
import 'reflect-metadata';
import { Transform, Type } from 'class-transformer';
import { IsInt, Min, ValidateNested } from 'class-validator';
import { Step, Validate } from 'opera-steps';

export const decorate = (Class, member, ...decorators) => {
  const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, member);
  const decorated = Reflect.decorate(decorators, Class.prototype, member, descriptor);
  if (decorated) Object.defineProperty(Class.prototype, member, decorated);
};

class Line {}
decorate(
  Line,
  'cents',
  IsInt(),
  Min(1),
  Transform(({ value }) => value * 100),
);

export class Order {}
decorate(
  Order,
  'lines',
  ValidateNested({ each: true }),
  Type(() => Line),
);

export class Total {
  schema() {}
  output({ params }) {
    return params.lines.reduce((sum, { cents }) => sum + cents, 0);
  }
}
decorate(Total, 'schema', Validate(Order));
decorate(Total, 'output', Step());
