import { IsString } from 'class-validator';
import { OperationContext, Step, Validate } from 'opera-steps';

class Person {
  @IsString() name!: string;
}

type Ctx = OperationContext<Person, Greet>;

export class Greet {
  @Validate(Person)
  schema() {}

  @Step()
  output({ params }: Ctx) {
    return `Hello, ${params.name}`;
  }
}
