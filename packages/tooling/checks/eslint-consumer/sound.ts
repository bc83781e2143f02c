import { IsInt } from 'class-validator';
import { OperationContext, Step, Validate } from 'opera-steps';

export class Payment {
  @IsInt() cents!: number;
}

export class Audited {
  @Validate(Payment)
  schema() {}

  @Step()
  record({ params }: OperationContext<Payment>) {
    return params.cents;
  }
}
