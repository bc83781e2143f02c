import { HttpException } from '@nestjs/common';
import type { FailureResult } from '../../../core/src/index.js';
import type { Problem } from './problem.js';

/**
 * What exception filters get when a handler returns the Result of a run that halted.
 *
 * @example
 * @Catch(ProblemException)
 * class Translate implements ExceptionFilter {
 *   catch({ problem, result }: ProblemException, host: ArgumentsHost) {}
 * }
 */
export class ProblemException extends HttpException {
  // Private, so that a filter that sends the exception itself does not send the Result's exceptions.
  readonly #result: FailureResult;

  constructor(problem: Problem, result: FailureResult) {
    super(problem, problem.status);
    this.message = problem.detail;
    this.#result = result;
    const thrown = result.failures.find((failure) => 'cause' in failure);
    Object.defineProperty(this, 'cause', { value: thrown?.cause, enumerable: false, writable: true });
  }

  get problem(): Problem {
    return this.getResponse() as Problem;
  }

  get result(): FailureResult {
    return this.#result;
  }
}
