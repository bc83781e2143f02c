import { OperationContext, Step } from 'opera-steps';

/** Nest's projects emit declarations, so the types that these steps infer must be ones that a user's file can name. */
export class Untyped {
  @Step()
  given({ params }: OperationContext) {
    return params;
  }

  @Step()
  output({ steps, state, input, dependencies }: OperationContext) {
    return { steps, state, input, dependencies };
  }
}
