import type { FailureResult } from '../../../core/src/index.js';
import { optionalPackage } from '../../../core/src/internal/nestjs.js';
import { ProblemException } from './problem.exception.js';
import type { Problem } from './problem.js';

type Exceptions = Partial<Record<'RpcException' | 'WsException', new (error: object) => Error>>;

/** The exception by which this transport brings the problem to its client. */
export function exceptionFor(transport: string, problem: Problem, result: FailureResult): Error {
  const Exception =
    (transport === 'rpc' && optionalPackage<Exceptions>('@nestjs/microservices')?.RpcException) ||
    (transport === 'ws' && optionalPackage<Exceptions>('@nestjs/websockets')?.WsException);
  if (Exception) return new Exception({ ...problem, message: problem.detail });

  const exception = new ProblemException(problem, result);
  if (transport !== 'graphql') return exception;
  // GraphQL sends an error's message and its extensions, and nothing else.
  const code = problem.title.toUpperCase().replace(/\W+/g, '_');
  return Object.assign(exception, { extensions: { code, problem } });
}
